package org.headroom.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.headroom.core.support.InputException;
import org.headroom.core.topology.Topology.Place;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.presentation.CopiedElements;
import org.headroom.presentation.Deletion;
import org.headroom.presentation.Edit;
import org.headroom.presentation.Edits;
import org.headroom.presentation.Ids;
import org.headroom.presentation.Labels;
import org.headroom.presentation.Sites;
import org.headroom.presentation.sheet.Entries;
import org.headroom.presentation.sheet.ModelField;
import org.headroom.ui.editing.Ui;

/** The tools. Each runs an edit of the built-in editor, which Sirius records for undo. */
public final class EditServices {
  private final Dialogs dialogs;

  /** What the tools have to say to the user, or to ask. */
  interface Dialogs {
    void refuse(String reason);

    boolean confirm(Deletion deletion);

    /** A text for which the check gives no complaint; nothing if the user cancels. */
    Optional<String> ask(String question, String initial, IInputValidator check);
  }

  /** Services that talk to the user in dialogs. */
  public EditServices() {
    this(new ToolDialogs());
  }

  EditServices(Dialogs dialogs) {
    this.dialogs = dialogs;
  }

  /** Adds a site with no place, since Sirius keeps a layout of its own. */
  public EObject addSite(Network network) {
    return create(Edits.add(network, Literals.NODE));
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
    return create(Edits.attach(box, kind(kind)));
  }

  /** Adds flows that take the shortest paths between two sites. */
  public EObject addDemand(Node from, Node to) {
    Traffic flows = (Traffic) create(Edits.attach(to, Literals.FLOWS));
    flows.getRoute().clear();
    flows.setFrom(from);
    flows.setTo(to);
    return flows;
  }

  /** Adds an element of a kind, for the user to fill in. */
  public EObject addRow(Network network, String kind) {
    return create(Edits.add(network, kind(kind)));
  }

  /** Lets a group end at another site, or cross another link that has no sites. */
  public EObject moveGroup(EObject group, EObject box) {
    return apply(group, () -> relocation((Traffic) group, (Element) box));
  }

  /**
   * Pastes all that was copied, as the built-in editor does. Sirius calls this for each copy, and
   * only the first call acts, so that links between copied sites join the new sites.
   */
  public EObject paste(EObject target, EObject copy) {
    List<Element> copies =
        Sirius.clipboard(AdapterFactoryEditingDomain.getEditingDomainFor(target)).stream()
            .filter(Element.class::isInstance)
            .map(Element.class::cast)
            .toList();
    return copy instanceof Element one && Labels.id(one).equals(Labels.id(copies.get(0)))
        ? pasteAll(target, copies)
        : target;
  }

  /** Lets a link or demand start at another site. */
  public EObject moveStart(Element line, Node start) {
    return apply(line, () -> reconnect(line, start, end(line, ModelField.TO)));
  }

  /** Lets a link or demand end at another site. */
  public EObject moveEnd(Element line, Node end) {
    return apply(line, () -> reconnect(line, end(line, ModelField.FROM), end));
  }

  /** Deletes what a shape stands for. The delete hook has asked, once for all that is selected. */
  public EObject deleteDrawn(Element element) {
    EObject network = element.eContainer();
    new Deletion(DiagramServices.shownWith(element)).edit().execute();
    return network;
  }

  /** Deletes the element of a table's line. It asks first if that takes traffic with it. */
  public EObject deleteElement(EObject element) {
    EObject network = element.eContainer();
    Deletion deletion = new Deletion(List.of(element));
    if (dialogs.confirm(deletion)) {
      deletion.edit().execute();
    }
    return network;
  }

  /** Changes the name that people see. */
  public EObject rename(Element element, String name) {
    return apply(element, () -> Edits.rename(element, name));
  }

  /** Asks for a link's capacity. The way back changes too, unless it has one of its own. */
  public EObject editCapacity(Link link) {
    List<Link> alike =
        DiagramServices.drawnWith(link).stream()
            .filter(direction -> Labels.detail(direction).equals(Labels.detail(link)))
            .toList();
    Function<String, Edit> entry = text -> Entries.enter(alike, ModelField.CAPACITY, text);
    dialogs
        .ask(
            ModelField.CAPACITY.title() + " of " + Labels.name(link),
            ModelField.CAPACITY.text(link),
            text -> {
              try {
                entry.apply(text);
                return null;
              } catch (InputException e) {
                return e.getMessage();
              }
            })
        .ifPresent(text -> apply(link, () -> entry.apply(text)));
    return link;
  }

  /** Arranges the active diagram as the built-in one is, once Sirius's transaction has ended. */
  public EObject arrange(EObject element) {
    IEditorPart editor =
        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage().getActiveEditor();
    Network network = (Network) EcoreUtil.getRootContainer(element);
    Ui.later(() -> new DiagramArranger(editor).arrange(network));
    return element;
  }

  /** Whether elements of this kind have the feature. */
  public boolean hasField(EObject element, String feature) {
    return new ModelField(feature).feature(element.eClass()).isPresent();
  }

  /** A feature's value as it is typed. */
  public String text(EObject element, String feature) {
    return new ModelField(feature).text(element);
  }

  /** Enters a typed value, which Sirius may have converted to the type of the column's feature. */
  public EObject setText(EObject element, String feature, Object typed) {
    String text = Objects.toString(typed, "");
    return apply(element, () -> Entries.enter(List.of(element), new ModelField(feature), text));
  }

  /** Adds the originals of the copies once more. Groups that are pasted on a box go there. */
  EObject pasteAll(EObject target, List<? extends Element> copies) {
    Network network = (Network) EcoreUtil.getRootContainer(target);
    Ids ids = new Ids(network);
    List<EObject> originals = new ArrayList<>();
    for (Element copy : copies) {
      Optional<Element> original =
          ids.find(Labels.id(copy))
              .filter(found -> found.eClass() == copy.eClass())
              .filter(found -> Labels.name(found).equals(Labels.name(copy)));
      if (original.isEmpty()) {
        dialogs.refuse(
            "'"
                + Labels.name(copy)
                + "' is not in this model. The built-in editor can paste from another.");
        return target;
      }
      originals.addAll(DiagramServices.shownWith(original.get()));
    }
    Edit edit =
        new CopiedElements(network, originals, site -> new Place(0, 0)).paste(network, List.of());
    edit.execute();
    for (EObject pasted : edit.subjects()) {
      if (pasted instanceof Node) {
        pasted.eUnset(Literals.NODE__X);
        pasted.eUnset(Literals.NODE__Y);
      } else if (pasted instanceof Traffic group && target instanceof Element box) {
        moveGroup(group, box);
      }
    }
    return target;
  }

  private EObject apply(EObject subject, Supplier<Edit> edit) {
    try {
      edit.get().execute();
    } catch (InputException e) {
      dialogs.refuse(e.getMessage());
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

  /** A fixed route cannot lead to another site, so it gives way to the shortest from its start. */
  private static Edit relocation(Traffic group, Element box) {
    Edit edit = new Edit("Move");
    if (DiagramServices.boxOf(group) == box) {
      return edit;
    }
    if (!(box instanceof Node site)) {
      return edit.set(group, Literals.TRAFFIC__FROM, null)
          .set(group, Literals.TRAFFIC__TO, null)
          .set(group, Literals.TRAFFIC__ROUTE, List.of(box));
    }
    Node start = Sites.origin(group);
    if (start == null || start == site) {
      throw new InputException(
          "'"
              + Labels.name(group)
              + (start == null ? "' starts at no site" : "' starts at this site")
              + ". Change where it comes from first.");
    }
    return edit.set(group, Literals.TRAFFIC__ROUTE, List.of()).and(reconnect(group, start, site));
  }

  private static Node end(Element line, ModelField which) {
    return (Node) which.feature(line.eClass()).map(line::eGet).orElse(null);
  }

  private static EClass kind(String name) {
    return (EClass) NetworkPackage.eINSTANCE.getEClassifier(name);
  }
}
