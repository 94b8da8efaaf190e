package org.headroom.ui.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.headroom.core.support.Units;
import org.headroom.exchange.ExportTable;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.ImportSummary.Section;
import org.headroom.exchange.draft.InputOverview;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.table.TableField;
import org.headroom.ui.widgets.DataTable;
import org.headroom.ui.widgets.TableContents;

/** The user's tables, then the summary of their import, then the tables of the model. */
final class PreviewTabs {
  private static final List<Section> SECTIONS =
      List.of(Section.MISSING, Section.CHANGED, Section.READ, Section.ASSUMED, Section.SKIPPED);

  private final TabFolder folder;
  private final StyledText text;
  private final Runnable changed;
  private final Map<String, ColumnChooser> inputs = new LinkedHashMap<>();
  private final List<TabItem> results = new ArrayList<>();

  PreviewTabs(Composite parent, Runnable changed) {
    this.changed = changed;
    folder = new TabFolder(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(960, 440).applyTo(folder);
    text = new StyledText(folder, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(8, 6, 8, 6);
    text.setWrapIndent(28);
    text.setAlwaysShowScrollBars(false);
    tab("Summary", text, 0);
  }

  /** Adds what the user has chosen in her tables. */
  void addTo(ImportOptions options) {
    inputs.values().forEach(chooser -> chooser.addTo(options));
  }

  boolean hasInputs() {
    return !inputs.isEmpty();
  }

  void showInputs(List<InputOverview.Reading> tables) {
    boolean first = inputs.isEmpty();
    for (InputOverview.Reading table : tables) {
      if (!inputs.containsKey(table.name())) {
        ColumnChooser chooser = new ColumnChooser(folder, changed);
        tab(table.shortName(), chooser.control(), inputs.size());
        inputs.put(table.name(), chooser);
      }
      inputs.get(table.name()).show(table);
    }
    if (first && !tables.isEmpty()) {
      // The widest table is the likeliest to need a look.
      int widest = 0;
      for (int k = 1; k < tables.size(); k++) {
        widest = tables.get(k).taken().size() >= tables.get(widest).taken().size() ? k : widest;
      }
      folder.setSelection(widest);
    }
  }

  void showFailure(String message) {
    clearResults();
    text.setText(message);
  }

  void showResults(ImportSummary summary, List<ExportTable> tables, UnaryOperator<String> wording) {
    int selected = folder.getSelectionIndex();
    clearResults();
    for (Section section : SECTIONS) {
      List<String> lines =
          summary.lines(section).stream()
              .filter(line -> !line.startsWith(Setting.PLACEHOLDER_TRAFFIC.option()))
              .toList();
      if (!lines.isEmpty()) {
        int start = text.getCharCount();
        text.append(section.title() + "\n");
        text.setStyleRange(new StyleRange(start, section.title().length(), null, null, SWT.BOLD));
        lines.forEach(line -> text.append("\u2022  " + wording.apply(line) + "\n"));
      }
    }
    tables.forEach(this::add);
    folder.setSelection(Math.max(0, Math.min(selected, folder.getItemCount() - 1)));
  }

  private void add(ExportTable shown) {
    TableContents contents = new TableContents(shown.size());
    for (TableField field : shown.columns()) {
      contents.text(shown.kind().label(field), "", row -> shown.cell(row, field));
    }
    DataTable table = new DataTable(folder, elements -> {});
    table.show(contents);
    String name = Forms.capitalised(shown.kind().label()) + " (" + Units.count(shown.size()) + ")";
    results.add(tab(name, table.control(), folder.getItemCount()));
  }

  private TabItem tab(String title, Control content, int index) {
    TabItem item = new TabItem(folder, SWT.NONE, index);
    item.setText(LegacyActionTools.escapeMnemonics(title));
    item.setControl(content);
    return item;
  }

  private void clearResults() {
    text.setText("");
    for (TabItem item : results) {
      Control content = item.getControl();
      item.dispose();
      content.dispose();
    }
    results.clear();
  }
}
