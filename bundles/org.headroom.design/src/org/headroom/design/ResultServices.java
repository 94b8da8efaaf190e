package org.headroom.design;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.diagram.Colouring;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Traffic;
import org.headroom.model.validation.Finding;
import org.headroom.presentation.Labels;
import org.headroom.workspace.Solved;

/** Results in words. Each is empty while the results are not those of the model as it is. */
public final class ResultServices {
  private final Outcomes outcomes;

  /** Services that read the background analysis. */
  public ResultServices() {
    this(new LiveOutcomes());
  }

  ResultServices(Outcomes outcomes) {
    this.outcomes = outcomes;
  }

  /** Analyses now, even where analysis is not automatic. */
  public EObject analyse(EObject element) {
    if (EcoreUtil.getRootContainer(element) instanceof Network network) {
      Watch.of(network).live().analyse();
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
    return element instanceof Link link
        && outcomes.current(link).filter(results -> results.isDown(link)).isPresent();
  }

  /** The cell of a table's line in a {@link ResultColumn}, given by its name. */
  public String result(EObject element, String column) {
    return outcomes
        .current(element)
        .map(results -> results.text(element, ResultColumn.valueOf(column)))
        .orElse("");
  }

  /** All that was found on the element of a table's line. */
  public String problems(EObject element) {
    return outcomes.findings(element).stream()
        .map(Finding::message)
        .collect(Collectors.joining(" "));
  }

  /**
   * Whether an element is a group that does not surely meet its targets, or a link or site on the
   * way of one. It keeps to the last results, so that shapes do not flicker during edits.
   */
  public boolean concernsMissedTarget(Element element) {
    return outcomes
        .last(element)
        .map(last -> concernsMissedTarget(last.solved(), element))
        .orElse(true);
  }

  private String label(Element element, Colouring colouring) {
    boolean wrong =
        DiagramServices.shownWith(element).stream()
            .flatMap(shown -> outcomes.findings(shown).stream())
            .anyMatch(Finding::isError);
    return (wrong ? "⚠ " : "")
        + DiagramServices.caption(element)
        + outcomes.current(element).map(known -> known.caption(element, colouring)).orElse("");
  }

  private static boolean concernsMissedTarget(Solved solved, Element element) {
    if (element instanceof Traffic traffic) {
      return solved.verdict(traffic).filter(Verdict::isSafe).isEmpty();
    }
    List<Link> shown = element instanceof Link link ? DiagramServices.drawnWith(link) : List.of();
    List<TrafficClass> classes = solved.model().problem().classes();
    for (int c = 0; c < classes.size(); c++) {
      Route route = classes.get(c).route();
      if (!solved.verdict(c).isSafe()
          && IntStream.range(0, route.size())
              .mapToObj(hop -> solved.model().links().get(route.link(hop)))
              .anyMatch(
                  link ->
                      shown.contains(link)
                          || link.getFrom() == element
                          || link.getTo() == element)) {
        return true;
      }
    }
    return false;
  }
}
