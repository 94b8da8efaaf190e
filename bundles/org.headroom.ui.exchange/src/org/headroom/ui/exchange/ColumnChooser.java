package org.headroom.ui.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.InputOverview.Choice;
import org.headroom.exchange.draft.InputOverview.Reading;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.widgets.Theme;

/** The first rows of a user's table, with a choice of its kind and one above each column. */
final class ColumnChooser {
  private static final Choice SKIP = new Choice(ImportOptions.IGNORE, "(skip)");
  private static final int ROWS_SHOWN = 20;
  private static final int LONGEST_CELL = 32;
  private static final int LEAST_WIDTH = 135;

  private record ShownColumn(Combo choice, Label title, Label cells) {}

  private final Composite page;
  private final Combo kinds;
  private final ScrolledComposite scroller;
  private final Composite grid;
  private final Runnable changed;
  private final List<ShownColumn> columns = new ArrayList<>();

  /** What the user has said that each title holds. */
  private final Map<String, String> chosen = new LinkedHashMap<>();

  private Optional<String> kind = Optional.empty();
  private Reading reading;

  ColumnChooser(Composite parent, Runnable changed) {
    this.changed = changed;
    page = Forms.grid(parent, 2);
    new Label(page, SWT.NONE).setText("This is a table of:");
    kinds = combo(page, this::chooseKind);
    scroller = new ScrolledComposite(page, SWT.H_SCROLL | SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 60).applyTo(scroller);
    grid = new Composite(scroller, SWT.NONE);
    grid.setBackground(Theme.paper());
    scroller.setContent(grid);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
  }

  Control control() {
    return page;
  }

  /** Adds the user's choices. A table whose columns she has named keeps its kind. */
  void addTo(ImportOptions options) {
    kind.ifPresent(stated -> options.withKind(stated + "=" + reading.name()));
    chosen.forEach(
        (title, field) ->
            options.with(new ImportOptions.ColumnChoice(reading.name(), field, title)));
  }

  /** Shows how the table was read. The widgets stay if they can, and with them the focus. */
  void show(Reading fresh) {
    boolean same = reading != null && reading.rows().equals(fresh.rows());
    reading = fresh;
    if (!same) {
      createColumns();
    }
    offer(kinds, fresh.kinds(), fresh.kind());
    for (int k = 0; k < columns.size(); k++) {
      ShownColumn column = columns.get(k);
      String taken = fresh.taken().get(k);
      offer(column.choice(), fresh.fields(), taken);
      column.choice().setEnabled(!fresh.fields().isEmpty() && !title(k).isEmpty());
      column.title().setEnabled(!SKIP.value().equals(taken));
      column.cells().setEnabled(!SKIP.value().equals(taken));
    }
    page.layout(true, true);
    scroller.setMinSize(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT));
  }

  private void createColumns() {
    Stream.of(grid.getChildren()).forEach(Control::dispose);
    columns.clear();
    int count = reading.taken().size();
    GridLayoutFactory.fillDefaults().numColumns(count).margins(4, 4).spacing(4, 0).applyTo(grid);
    for (int k = 0; k < count; k++) {
      int index = k;
      Composite column = new Composite(grid, SWT.NONE);
      column.setBackground(Theme.paper());
      GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(column);
      GridDataFactory.fillDefaults().applyTo(column);
      Combo choice = combo(column, field -> chooseField(title(index), field));
      choice.setToolTipText(Ui.literal("What " + Forms.quoted(title(k)) + " holds"));
      GridDataFactory.fillDefaults().hint(LEAST_WIDTH, SWT.DEFAULT).applyTo(choice);
      Label title = cells(column, Stream.of(title(k)));
      title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      Label cells =
          cells(
              column, reading.rows().stream().skip(1).limit(ROWS_SHOWN).map(row -> row.get(index)));
      columns.add(new ShownColumn(choice, title, cells));
    }
  }

  private String title(int column) {
    return reading.rows().get(0).get(column);
  }

  private void chooseKind(String value) {
    kind = Optional.of(value);
    chosen.clear();
    changed.run();
  }

  private void chooseField(String title, String field) {
    kind = Optional.of(reading.kind());
    if (!SKIP.value().equals(field)) {
      chosen.values().remove(field);
    }
    chosen.put(title, field);
    changed.run();
  }

  private static Label cells(Composite parent, Stream<String> texts) {
    Label label = new Label(parent, SWT.NONE);
    label.setBackground(Theme.paper());
    GridDataFactory.swtDefaults().indent(6, 0).applyTo(label);
    Stream<String> lines =
        texts.map(
            text ->
                text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "\u2026" : text);
    label.setText(
        Ui.literal(
            lines.map(text -> text.replaceAll("\\p{Cc}", " ")).collect(Collectors.joining("\n"))));
    return label;
  }

  private static Combo combo(Composite parent, Consumer<String> chosen) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.addListener(
        SWT.Selection,
        event -> chosen.accept(((String[]) combo.getData())[combo.getSelectionIndex()]));
    // Scrolling through the table must not change what a column holds.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return combo;
  }

  private static void offer(Combo combo, List<Choice> choices, String current) {
    List<Choice> all = Stream.concat(Stream.of(SKIP), choices.stream()).toList();
    List<String> values = all.stream().map(Choice::value).toList();
    List<String> labels = all.stream().map(Choice::label).toList();
    if (!labels.equals(List.of(combo.getItems()))) {
      combo.setItems(labels.toArray(String[]::new));
      combo.setData(values.toArray(String[]::new));
    }
    combo.deselectAll();
    combo.select(values.indexOf(current));
  }
}
