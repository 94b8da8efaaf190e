package org.headroom.design;

import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.answers.Tone;
import org.headroom.diagram.Colouring;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.presentation.Labels;
import org.headroom.workspace.LiveAnalysis;

/** Results in words. Each is empty while the results are not those of the model as it is. */
public final class ResultServices {
  private final Function<EObject, Outcomes> outcomes;

  /** Services that read the background analysis. */
  public ResultServices() {
    this(Outcomes::of);
  }

  ResultServices(Function<EObject, Outcomes> outcomes) {
    this.outcomes = outcomes;
  }

  /** Analyses now, even where analysis is not automatic. */
  public EObject analyse(EObject element) {
    if (EcoreUtil.getRootContainer(element) instanceof Network network) {
      LiveAnalysis.of(network).analyse();
    }
    return element;
  }

  /** A label beside speeds. A link gives its load only where that explains something. */
  public String resultLabel(Element element) {
    return label(element, Colouring.SPEED);
  }

  /** A link's label where links are coloured by load. */
  public String loadLabel(Element element) {
    return label(element, Colouring.LOAD);
  }

  /** An element's kind and id, and all that was found on it. */
  public String tooltip(Element element) {
    return (Labels.kind(element.eClass()) + " " + Labels.id(element) + "\n" + problems(element))
        .strip();
  }

  /** Whether the failure that is shown takes a link down. */
  public boolean isDown(EObject element) {
    return outcomes.apply(element).current().isDown(element);
  }

  /** The cell of a table's line in a {@link ResultColumn}, given by its name. */
  public String result(EObject element, String column) {
    return outcomes.apply(element).current().text(element, ResultColumn.valueOf(column));
  }

  /** All that was found on the element of a table's line. */
  public String problems(EObject element) {
    return outcomes.apply(element).findings().text(element, " ");
  }

  /**
   * Whether an element is a group that does not surely meet its targets, or a link or site on the
   * way of one. It keeps to the last results, so that shapes do not flicker during edits.
   */
  public boolean concernsMissedTarget(Element element) {
    return outcomes.apply(element).last().concernsMissedTarget(element);
  }

  private String label(Element element, Colouring colouring) {
    Outcomes known = outcomes.apply(element);
    boolean wrong =
        DiagramServices.shownWith(element).stream()
            .anyMatch(shown -> known.findings().tone(shown) == Tone.BAD);
    return (wrong ? "⚠ " : "")
        + DiagramServices.caption(element)
        + known.current().caption(element, colouring);
  }
}
