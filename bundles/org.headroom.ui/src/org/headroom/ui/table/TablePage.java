package org.headroom.ui.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.headroom.answers.Column;
import org.headroom.answers.Tone;
import org.headroom.core.support.Units;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.attributes.ValueType;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Traffic;
import org.headroom.presentation.Edit;
import org.headroom.presentation.Edits;
import org.headroom.presentation.Labels;
import org.headroom.presentation.sheet.Entries;
import org.headroom.presentation.sheet.ModelField;
import org.headroom.presentation.sheet.ModelTable;
import org.headroom.presentation.sheet.Paste;
import org.headroom.ui.editing.EditorPage;
import org.headroom.ui.editing.FieldRow;
import org.headroom.ui.editing.Findings;
import org.headroom.ui.editing.Icon;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.widgets.Background;
import org.headroom.ui.widgets.DataTable;
import org.headroom.ui.widgets.EntryBox.Prompt;
import org.headroom.ui.widgets.TableContents;
import org.headroom.ui.widgets.TextClipboard;

/** One kind of element as a spreadsheet. */
public final class TablePage extends EditorPage {

  private static final int LONGEST_PASTED_AT_ONCE = 100_000;

  private final ModelTable source;
  private final Background pasting = new Background("Pasting rows");
  private List<EObject> rows = List.of();
  private List<ModelField> fields = List.of();
  // Many rows are sorted in a job, and until it ends the earlier columns are on show.
  private List<ModelField> shownFields = List.of();
  private DataTable table;
  private Text filter;
  private CLabel count;
  private boolean allColumns;
  private boolean filterChanged;

  /** A page for one table of a model. */
  public TablePage(OpenModel model, ModelTable source) {
    super(model);
    this.source = source;
  }

  @Override
  public String title() {
    return source.title();
  }

  @Override
  public boolean shows(EObject element) {
    return source.holds(element);
  }

  @Override
  public void perform(ActionFactory action) {
    if (action == ActionFactory.COPY || action == ActionFactory.CUT) {
      table.copy();
    }
    if (action == ActionFactory.PASTE) {
      TextClipboard.read().ifPresent(this::paste);
    } else if (action == ActionFactory.DELETE || action == ActionFactory.CUT) {
      // Rows that the filter hides, and elements of other pages, may be selected too.
      model().delete(table.selectedElements(), table.control().getShell());
    } else if (action == ActionFactory.SELECT_ALL) {
      table.selectAll();
    } else if (action == ActionFactory.RENAME) {
      table.edit(Optional.empty());
    } else if (action == ActionFactory.FIND) {
      filter.setFocus();
    }
  }

  private Optional<Prompt> prompt(int column) {
    List<EObject> chosen = table.selectedElements();
    ModelField field = shownFields.get(column);
    Network network = model().network();
    if (chosen.isEmpty()) {
      List<String> choices =
          field.equals(ModelField.KIND)
              ? source.kinds().stream().map(Labels::kind).toList()
              : field.choices(source.kinds().get(0), network);
      String hint = source.attribute(field).map(Attribute::hint).orElse("");
      Predicate<String> accept =
          text -> add(() -> Entries.enterInNewRow(network, source, field, text));
      return Optional.of(new Prompt(model(), "", hint, choices, accept));
    }
    List<EObject> owners =
        chosen.stream().filter(row -> field.feature(row.eClass()).isPresent()).toList();
    if (owners.isEmpty()) {
      return Optional.empty();
    }
    String common = field.commonText(owners).orElse("");
    List<String> choices = field.choices(owners.get(0).eClass(), network);
    Predicate<String> accept = text -> model().attempt(() -> Entries.enter(owners, field, text));
    return Optional.of(new Prompt(model(), common, field.hint(owners.get(0)), choices, accept));
  }

  @Override
  protected Control createBody(Composite parent, Composite header) {
    if (source == ModelTable.MODULES) {
      Composite line = new Composite(header, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
      GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).indent(12, 0).applyTo(line);
      FieldRow.standalone(line, model(), ModelField.CURRENCY);
    }
    count = new CLabel(header, SWT.RIGHT);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .applyTo(count);
    filter = new Text(header, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(filter);
    filter.addListener(
        SWT.Modify,
        event -> {
          filterChanged = true;
          table.setFilter(filter.getText());
        });
    table = new DataTable(parent, model()::select);
    table.setPrompts(this::prompt);
    table.onArranged(this::arranged);
    return table.control();
  }

  @Override
  protected void changed(OpenModel.Change change) {
    if (change == OpenModel.Change.MODEL) {
      read();
    } else if (change == OpenModel.Change.ANALYSIS) {
      table.control().redraw();
    } else if (change == OpenModel.Change.SELECTION) {
      table.select(model().selection());
    } else if (change == OpenModel.Change.SAVING) {
      table.finishTyping();
    }
  }

  @Override
  protected void fillToolBar(IToolBarManager tools) {
    Ui.addLabelled(tools, adding(source.kinds().get(0)));
    source.kinds().stream().skip(1).map(this::adding).forEach(tools::add);
    if (source == ModelTable.GROUPS) {
      tools.add(adding(Literals.DAY_PROFILE));
      // Properties shows the network, with its defaults, while nothing is selected.
      Action defaults = Ui.action("Defaults", () -> model().select(List.of()));
      defaults.setToolTipText("Show in Properties the values for groups that state none");
      Ui.addLabelled(tools, defaults);
    }
    if (source != ModelTable.MODULES && source != ModelTable.PROFILES) {
      Action all =
          Ui.action(
              "All Columns",
              () -> {
                allColumns = !allColumns;
                fields = List.of();
                read();
              });
      all.setChecked(false);
      all.setToolTipText("Also show the columns that no row uses");
      Ui.addLabelled(tools, all);
    }
  }

  @Override
  protected void fillMenu(IMenuManager menu) {
    int chosen = table.selectedRows().length;
    String column = shownFields.get(table.currentColumn()).title();
    addEditAction(
        menu,
        "Edit " + column + (chosen > 1 ? " in " + Units.count(chosen) + " Rows" : ""),
        ActionFactory.RENAME);
    menu.add(new Separator());
    addEditAction(menu, "Copy Rows", ActionFactory.COPY);
    addEditAction(menu, "Paste", ActionFactory.PASTE);
    addEditAction(menu, "Delete Rows", ActionFactory.DELETE);
    menu.add(new Separator());
    source.kinds().forEach(kind -> menu.add(adding(kind)));
    if (source == ModelTable.GROUPS) {
      menu.add(adding(Literals.DAY_PROFILE));
    }
  }

  private Action adding(EClass kind) {
    return Ui.action("Add " + Labels.kind(kind), Icon.of(kind), () -> add(() -> newRow(kind)));
  }

  /** A group goes the way of the first that is selected. */
  private Edit newRow(EClass kind) {
    EObject beside = table.selectedElements().stream().findFirst().orElse(null);
    return beside instanceof Traffic other && source.kinds().contains(kind)
        ? Edits.attach(other, kind)
        : Edits.add(model().network(), kind);
  }

  /** The filter goes, as it would hide the new row. */
  private boolean add(Supplier<Edit> edit) {
    boolean done = model().attempt(edit);
    if (done && !filter.getText().isEmpty()) {
      filter.setText("");
      filterChanged = false;
    }
    return done;
  }

  /** Rows keep their places while cells are edited, and a column stays once it has been shown. */
  private void read() {
    List<EObject> now = source.rows(model().network());
    Set<ModelField> wanted = new HashSet<>(fields);
    wanted.addAll(
        allColumns
            ? source.fields()
            : ModelField.worthShowing(source.fields(), source.kinds(), now));
    wanted.addAll(likelyNeeded());
    List<ModelField> columns = source.fields().stream().filter(wanted::contains).toList();
    if (now.equals(rows) && columns.equals(fields)) {
      table.refresh();
    } else {
      rows = now;
      fields = columns;
      table.show(contents(now, columns));
    }
  }

  private List<ModelField> likelyNeeded() {
    return source == ModelTable.SITES ? source.fields() : ModelField.invitedBy(model().network());
  }

  private TableContents contents(List<EObject> all, List<ModelField> columns) {
    TableContents contents = new TableContents(all.size());
    for (ModelField field : columns) {
      Optional<Attribute> attribute = source.attribute(field);
      contents.with(
          new Column(
              field.title(),
              attribute.map(Attribute::help).orElse("Subscribers, flows or a population"),
              attribute
                  .filter(a -> a.type().isQuantity() && a.type() != ValueType.HOURS)
                  .isPresent(),
              false,
              row -> field.text(all.get(row)),
              Optional.of(row -> field.number(all.get(row))),
              row -> tone(all.get(row), field)));
    }
    return contents
        .linkedToAll(row -> List.of(all.get(row)))
        .toned(row -> model().findings().tone(all.get(row)))
        .ofElements(
            row -> Icon.of(all.get(row).eClass()).image(),
            row -> model().findings().text(all.get(row), "\n"));
  }

  private Tone tone(EObject row, ModelField field) {
    return model().findings().on(row).stream()
        .filter(finding -> finding.feature().map(ModelField::of).equals(Optional.of(field)))
        .findFirst()
        .map(Findings::tone)
        .orElse(Tone.PLAIN);
  }

  private void arranged() {
    shownFields = fields;
    String total = Units.count(rows.size(), "row", "rows");
    count.setText(
        table.lineCount() == rows.size() ? total : Units.count(table.lineCount()) + " of " + total);
    if (filterChanged && model().selection().stream().anyMatch(source::holds)) {
      // Properties must not go on editing rows that can no longer be seen.
      model().select(table.selectedElements());
    }
    filterChanged = false;
  }

  private void paste(String text) {
    Paste.Cursor cursor =
        new Paste.Cursor(
            table.elementsFromSelection(),
            table.selectedElements(),
            shownFields.subList(table.currentColumn(), shownFields.size()));
    Network network = model().network();
    if (text.length() <= LONGEST_PASTED_AT_ONCE) {
      model().attempt(() -> Paste.of(network, source, cursor, text));
      return;
    }
    long before = model().revision();
    pasting.compute(
        monitor -> Paste.of(network, source, cursor, text),
        edit -> {
          if (model().revision() == before) {
            model().attempt(() -> edit);
          } else {
            model().complain("Nothing was pasted, as the model changed meanwhile. Paste again.");
          }
        },
        model()::complain);
  }
}
