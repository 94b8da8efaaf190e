package org.headroom.ui.side;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.diagram.Palette;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.model.validation.Finding;
import org.headroom.presentation.Labels;
import org.headroom.presentation.Sites;
import org.headroom.presentation.sheet.ModelField;
import org.headroom.ui.editing.FieldRow;
import org.headroom.ui.editing.Icon;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.widgets.Banner;
import org.headroom.ui.widgets.Theme;

/** A form for the selected elements, or for the network if none is, with their findings. */
public final class PropertiesPage extends Page implements IPropertySheetPage {
  private static final int MOST_FINDINGS = 3;
  private static final int MOST_CLASSES = 8;

  private final OpenModel model;
  private final Consumer<IActionBars> shareUndo;
  private final Map<ModelField, FieldRow> rows = new LinkedHashMap<>();
  private ScrolledComposite scroller;
  private Composite content;
  private CLabel heading;
  private Label findings;
  private Link more;
  private List<EClass> formKinds = List.of();
  private boolean everything;
  private Composite form;
  private Link related;
  private List<Traffic> relatedTraffic = List.of();

  /** Takes the model, and what puts the editor's undo and redo in a view's Edit menu. */
  public PropertiesPage(OpenModel model, Consumer<IActionBars> shareUndo) {
    this.model = model;
    this.shareUndo = shareUndo;
  }

  @Override
  public void createControl(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    content = new Composite(scroller, SWT.NONE);
    content.setBackground(Theme.paper());
    content.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(content);
    scroller.setContent(content);
    heading = new CLabel(content, SWT.NONE);
    heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));

    findings = new Label(content, SWT.WRAP);
    form = new Composite(content, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 3).applyTo(form);
    more = new Link(content, SWT.NONE);
    more.addListener(
        SWT.Selection,
        event -> {
          everything = !everything;
          changed(OpenModel.Change.SELECTION);
        });
    findings.moveBelow(more);
    related = new Link(content, SWT.WRAP);
    related.addListener(SWT.Selection, event -> follow(event.text));
    for (Control child : content.getChildren()) {
      GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(child);
    }
    scroller.addListener(SWT.Resize, event -> reflow());
    model.listen(scroller, this::changed);
    shareUndo.accept(getSite().getActionBars());
    changed(OpenModel.Change.SELECTION);
  }

  @Override
  public Control getControl() {
    return scroller;
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    // The form follows the model's own selection, whichever part has made it.
  }

  private void changed(OpenModel.Change change) {
    if (change == OpenModel.Change.TYPING) {
      return;
    }
    if (change == OpenModel.Change.SAVING || change == OpenModel.Change.SELECTION) {
      List.copyOf(rows.values()).forEach(FieldRow::leave);
    }
    List<EObject> objects =
        model.selection().isEmpty() ? List.of(model.network()) : model.selection();
    if (change == OpenModel.Change.MODEL || change == OpenModel.Change.SELECTION) {
      showFields(objects, change == OpenModel.Change.MODEL);
      showRelated(objects);
    }
    showFindings(objects);
    reflow();
  }

  /** After an edit no row goes, even if it is now empty, as the user may be in it. */
  private void showFields(List<EObject> objects, boolean edited) {
    List<EClass> kinds = objects.stream().map(EObject::eClass).distinct().toList();
    heading.setImage((kinds.size() == 1 ? Icon.of(kinds.get(0)) : Icon.NETWORK).image());
    heading.setText(model.isOpen() ? Ui.literal(Labels.heading(objects)) : "No network");
    List<ModelField> all = model.isOpen() ? ModelField.sharedBy(objects) : List.of();
    Set<ModelField> usual =
        new HashSet<>(
            ModelField.worthShowing(
                all, kinds, objects.subList(0, Math.min(objects.size(), FieldRow.MOST_READ))));
    usual.addAll(ModelField.invitedBy(model.network()));
    if (edited && !everything && kinds.equals(formKinds)) {
      usual.addAll(rows.keySet());
    }
    if (kinds.contains(Literals.NODE)) {
      usual.addAll(all);
    }
    List<ModelField> fields =
        all.stream().filter(field -> everything || usual.contains(field)).toList();
    more.setText(everything ? "<a>Fewer settings</a>" : "<a>More settings</a>");
    Banner.include(more, !usual.containsAll(all));
    if (!fields.equals(List.copyOf(rows.keySet())) || !kinds.equals(formKinds)) {
      formKinds = kinds;
      buildForm(fields, kinds.get(0));
    }
    rows.values().forEach(row -> row.show(objects));
  }

  private void buildForm(List<ModelField> fields, EClass kind) {
    rows.clear();
    Arrays.stream(form.getChildren()).forEach(Control::dispose);
    boolean inDefaults = false;
    for (ModelField field : fields) {
      if (field.isDefault(kind) != inDefaults) {
        inDefaults = !inDefaults;
        Label section = new Label(form, SWT.NONE);
        section.setText(inDefaults ? "Defaults for all groups" : "Whole network");
        section.setFont(heading.getFont());
        GridDataFactory.fillDefaults()
            .span(2, 1)
            .indent(0, 8)
            .hint(40, SWT.DEFAULT)
            .applyTo(section);
      }
      rows.put(field, new FieldRow(form, model, field, kind));
    }
  }

  private void showFindings(List<EObject> objects) {
    List<Finding> found =
        objects.stream()
            .limit(FieldRow.MOST_READ)
            .flatMap(object -> model.findings().on(object).stream())
            .limit(MOST_FINDINGS)
            .toList();
    boolean error = found.stream().anyMatch(Finding::isError);
    findings.setForeground(Theme.adapted(Palette.ink(error ? Verdict.MISSED : Verdict.UNCERTAIN)));
    findings.setText(
        Ui.literal(found.stream().map(Finding::message).collect(Collectors.joining("\n"))));
    Banner.include(findings, !found.isEmpty());
  }

  /** A site lists its traffic, which the diagram only sums up. */
  private void showRelated(List<EObject> objects) {
    relatedTraffic =
        objects.size() == 1 && objects.get(0) instanceof Node node
            ? Sites.trafficAt(node)
            : List.of();
    StringBuilder text = new StringBuilder("\nGroups at this site");
    for (int k = 0; k < Math.min(MOST_CLASSES, relatedTraffic.size()); k++) {
      Traffic traffic = relatedTraffic.get(k);
      text.append("\n<a href=\"").append(k).append("\">").append(unlinked(Labels.name(traffic)));
      text.append("</a>  ").append(unlinked(Labels.detail(traffic)));
    }
    if (relatedTraffic.size() > 1) {
      text.append("\n<a href=\"all\">Select all ")
          .append(Units.count(relatedTraffic.size()))
          .append("</a>");
    }
    related.setText(text.toString());
    Banner.include(related, !relatedTraffic.isEmpty());
  }

  private void follow(String target) {
    model.select(
        target.equals("all")
            ? relatedTraffic
            : List.of(relatedTraffic.get(Integer.parseInt(target))));
  }

  private void reflow() {
    content.layout(true, true);
    scroller.setMinHeight(content.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }

  /** The widget has no escape for its markup. */
  private static String unlinked(String text) {
    return Ui.literal(text).replace('<', '‹').replace('\n', ' ');
  }
}
