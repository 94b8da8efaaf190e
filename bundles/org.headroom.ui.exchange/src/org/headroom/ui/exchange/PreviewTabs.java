package org.headroom.ui.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.headroom.core.support.Units;
import org.headroom.exchange.Exporter;
import org.headroom.exchange.draft.Summary;

/** An import's summary, and the first rows of each of the model's tables. */
final class PreviewTabs {
  private final TabFolder folder;
  private final StyledText text;

  PreviewTabs(Composite parent) {
    folder = new TabFolder(parent, SWT.NONE);
    text = new StyledText(folder, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(8, 6, 8, 6);
    text.setWrapIndent(28);
    text.setAlwaysShowScrollBars(false);
    tab("Summary", text);
  }

  Control control() {
    return folder;
  }

  void showFailure(String message) {
    clear();
    text.setText(message);
  }

  void show(Summary summary, List<Exporter.Excerpt> excerpts, List<Path> files) {
    int selected = folder.getSelectionIndex();
    clear();
    List<Summary.Section> sections = new ArrayList<>(List.of(Summary.Section.values()));
    // What is missing must not be scrolled out of sight.
    sections.sort(Comparator.comparing(section -> section != Summary.Section.MISSING));
    for (Summary.Section section : sections) {
      if (!summary.lines(section).isEmpty()) {
        int start = text.getCharCount();
        text.append(section.title() + "\n");
        text.setStyleRange(new StyleRange(start, section.title().length(), null, null, SWT.BOLD));
        summary
            .lines(section)
            .forEach(line -> text.append("\u2022  " + Forms.reworded(line, files) + "\n"));
      }
    }
    excerpts.forEach(this::add);
    folder.setSelection(selected < folder.getItemCount() ? Math.max(0, selected) : 0);
  }

  private void add(Exporter.Excerpt excerpt) {
    Table table = new Table(folder, SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.H_SCROLL);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    excerpt.titles().forEach(title -> new TableColumn(table, SWT.NONE).setText(title));
    excerpt
        .rows()
        .forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    if (excerpt.size() > excerpt.rows().size()) {
      new TableItem(table, SWT.NONE)
          .setText(Units.count(excerpt.size() - (long) excerpt.rows().size()) + " more");
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    String name = Character.toUpperCase(excerpt.name().charAt(0)) + excerpt.name().substring(1);
    tab(name + " (" + Units.count(excerpt.size()) + ")", table);
  }

  private void tab(String title, Control content) {
    TabItem item = new TabItem(folder, SWT.NONE);
    item.setText(title);
    item.setControl(content);
  }

  private void clear() {
    text.setText("");
    while (folder.getItemCount() > 1) {
      TabItem item = folder.getItem(1);
      Control content = item.getControl();
      item.dispose();
      content.dispose();
    }
  }
}
