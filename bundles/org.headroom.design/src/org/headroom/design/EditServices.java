package org.headroom.design;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.headroom.core.support.InputException;
import org.headroom.model.network.Element;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.presentation.Edit;
import org.headroom.presentation.Edits;
import org.headroom.presentation.Labels;
import org.headroom.presentation.sheet.Entries;
import org.headroom.presentation.sheet.ModelField;

/** The tools. Each runs an edit of the built-in editor, which Sirius records for undo. */
public final class EditServices {
  private final Consumer<String> refusals;

  /** Services that explain a refusal in a dialog. */
  public EditServices() {
    this(EditServices::explain);
  }

  EditServices(Consumer<String> refusals) {
    this.refusals = refusals;
  }

  /** Adds a site with no place, since Sirius keeps a layout of its own. */
  public EObject addSite(Network network) {
    Edit edit = Edits.addNode(network, 0, 0);
    edit.subject().eUnset(Literals.NODE__X);
    edit.subject().eUnset(Literals.NODE__Y);
    return create(edit);
  }

  /** Whether a link or a demand may join the two. */
  public boolean canConnect(EObject from, EObject to) {
    return Edits.canConnect(from, to);
  }

  /** Adds a duplex link. */
  public EObject connect(Node from, Node to) {
    return create(Edits.connect(from, to));
  }

  /** Adds traffic of a kind, such as "Subscribers", that ends at a site or crosses a link. */
  public EObject attach(Element box, String kind) {
    return create(
        box instanceof Link link
            ? Edits.attach((Network) link.eContainer(), List.of(link), kind(kind))
            : Edits.attach((Node) box, kind(kind)));
  }

  /** Adds flows that take the shortest paths between two sites. */
  public EObject addDemand(Node from, Node to) {
    Traffic flows = (Traffic) create(Edits.attach(to, Literals.FLOWS));
    flows.getRoute().clear();
    flows.setFrom(from);
    flows.setTo(to);
    return flows;
  }

  /** Adds a link or a class of a kind, for the user to fill in. */
  public EObject addRow(Network network, String kind) {
    return create(
        kind(kind) == Literals.LINK
            ? Edits.addLink(network)
            : Edits.attach(network, List.of(), kind(kind)));
  }

  /** Lets a link or demand start at another site. */
  public EObject moveStart(Element line, Node start) {
    return apply(line, () -> reconnect(line, start, end(line, ModelField.TO)));
  }

  /** Lets a link or demand end at another site. */
  public EObject moveEnd(Element line, Node end) {
    return apply(line, () -> reconnect(line, end(line, ModelField.FROM), end));
  }

  /** Deletes what a shape stands for, which for a duplex line is both twins. */
  public EObject deleteDrawn(Element element) {
    return delete(
        element instanceof Link link ? DiagramServices.drawnWith(link) : List.of(element));
  }

  /** Deletes the element of a table's line. */
  public EObject deleteElement(Element element) {
    return delete(List.of(element));
  }

  /** The text with which a direct edit starts: a link's capacity, or else the name. */
  public String editableLabel(Element element) {
    return element instanceof Link ? ModelField.CAPACITY.text(element) : Labels.name(element);
  }

  /** Applies a direct edit: a link's capacity, the size of a class if it is a figure, or a name. */
  public EObject editLabel(Element element, String text) {
    if (element instanceof Link link) {
      // The way back keeps a capacity of its own, as on an asymmetric line.
      List<Link> alike =
          DiagramServices.drawnWith(link).stream()
              .filter(direction -> Labels.detail(direction).equals(Labels.detail(link)))
              .toList();
      return apply(link, () -> Entries.enter(alike, ModelField.CAPACITY, text));
    }
    if (element instanceof Traffic && text.strip().matches("[\\d.].*")) {
      ModelField size = element instanceof Flows ? ModelField.TRAFFIC : ModelField.COUNT;
      return apply(element, () -> Entries.enter(List.of(element), size, text));
    }
    return apply(element, () -> Edits.rename(element, text));
  }

  /** Whether elements of this kind have the feature. */
  public boolean hasField(EObject element, String feature) {
    return field(feature).feature(element.eClass()).isPresent();
  }

  /** A feature's value as it is typed. */
  public String text(Element element, String feature) {
    return field(feature).text(element);
  }

  /**
   * Enters a typed value. The columns that call this all give "label" as their own feature, because
   * Sirius would convert the text to any other feature's type, and fails to edit a column of none.
   */
  public EObject setText(EObject element, String feature, String text) {
    return apply(element, () -> Entries.enter(List.of(element), field(feature), text));
  }

  static ModelField field(String feature) {
    return new ModelField(feature);
  }

  private EObject delete(List<? extends Element> elements) {
    return apply(elements.get(0).eContainer(), () -> Edits.delete(elements));
  }

  private EObject apply(EObject subject, Supplier<Edit> edit) {
    try {
      edit.get().execute();
    } catch (InputException e) {
      refusals.accept(e.getMessage());
    }
    return subject;
  }

  private static EObject create(Edit edit) {
    edit.execute();
    return edit.subject();
  }

  private static Edit reconnect(Element line, Node from, Node to) {
    if (!Edits.canConnect(from, to)) {
      throw new InputException("The two ends must be different sites.");
    }
    return line instanceof Link link
        ? Edits.reconnect(link, from, to)
        : new Edit("Reconnect")
            .set(line, Literals.TRAFFIC__FROM, from)
            .set(line, Literals.TRAFFIC__TO, to);
  }

  private static Node end(Element line, ModelField which) {
    return (Node) which.feature(line.eClass()).map(line::eGet).orElse(null);
  }

  private static EClass kind(String name) {
    return (EClass) NetworkPackage.eINSTANCE.getEClassifier(name);
  }

  /** Later, so that the dialog does not hold Sirius's transaction open. */
  private static void explain(String reason) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(() -> MessageDialog.openError(null, "Not changed", reason));
  }
}
