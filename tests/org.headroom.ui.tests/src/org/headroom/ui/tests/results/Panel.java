package org.headroom.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.headroom.answers.chart.Chart;
import org.headroom.ui.results.parts.ChartPane;
import org.headroom.ui.tests.User;
import org.headroom.ui.tests.Workbench;
import org.headroom.ui.widgets.DataTable;

/** Reads and works the visible widgets of a view or dialog, as a user would. */
public record Panel(Composite root) {
  /** Runs the event loop until a condition holds; if it never does, says what was there. */
  public static void until(BooleanSupplier condition, Supplier<String> complaint) {
    try {
      Workbench.waitUntil("a view shows what it should", condition);
    } catch (AssertionError e) {
      throw new AssertionError(complaint.get(), e);
    }
  }

  /** Runs the event loop until a value is as expected. */
  public static <T> void await(T expected, Supplier<T> actual) {
    until(
        () -> expected.equals(actual.get()),
        () -> "expected " + expected + " but saw " + actual.get());
  }

  /** The visible widgets of a type, in reading order. */
  public <T extends Control> List<T> all(Class<T> type) {
    return Workbench.find(root, type);
  }

  /** Everything that its labels say. */
  public String says() {
    return Workbench.labels(root).replace('\n', ' ');
  }

  /** Waits until a label has this text in it. */
  public void awaitSaying(String text) {
    until(() -> says().contains(text), () -> "expected '" + text + "' in: " + says());
  }

  /** Its only table. */
  public DataTable table() {
    return Workbench.tables(root).get(0);
  }

  /** The cells under a heading; none if there is no such column. */
  public List<String> column(String heading) {
    return Workbench.tables(root).isEmpty() ? List.of() : Workbench.column(table(), heading);
  }

  /** Waits until a column holds these cells. */
  public void awaitColumn(String heading, String... cells) {
    until(
        () -> column(heading).equals(List.of(cells)),
        () ->
            "expected %s under %s, but saw %s in %s; %s"
                .formatted(List.of(cells), heading, column(heading), headings(), says()));
  }

  /** The first cell of each selected row. */
  public List<String> selectedRows() {
    return IntStream.range(0, table().lineCount())
        .filter(table()::isSelected)
        .mapToObj(line -> table().text(line, 0))
        .toList();
  }

  /** Clicks a row. */
  public void clickRow(int index) {
    table().moveToLine(index, false);
    Workbench.settle();
  }

  /** Clicks a heading. */
  public void sortBy(String heading) {
    table().sortBy(heading);
  }

  /** The button with this label. */
  public Button button(String label) {
    return all(Button.class).stream()
        .filter(button -> button.getText().equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no button " + label));
  }

  /** Clicks a button once it is enabled; a check box or radio button is turned on. */
  public void press(String label) {
    until(
        () -> hasButton(label) && button(label).isEnabled(),
        () -> label + " stays disabled; " + says());
    Button button = button(label);
    for (Button other : Workbench.find(button.getParent(), Button.class)) {
      if (other == button || (other.getStyle() & button.getStyle() & SWT.RADIO) != 0) {
        other.setSelection(other == button);
      }
    }
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** Clicks a link once it shows. */
  public void follow(String label) {
    Supplier<Optional<Link>> link =
        () -> all(Link.class).stream().filter(one -> one.getText().contains(label)).findFirst();
    until(() -> link.get().isPresent(), () -> "no link " + label + "; " + says());
    User.follow(root, label);
  }

  /** Picks an item from the list that offers it. */
  public void choose(String item) {
    until(() -> offers(item), () -> "no list offers " + item + "; " + says());
    Combo combo =
        all(Combo.class).stream().filter(one -> one.indexOf(item) >= 0).findFirst().orElseThrow();
    assertTrue(combo.isEnabled());
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  /** Whether a list has this item. */
  public boolean offers(String item) {
    return all(Combo.class).stream().anyMatch(combo -> combo.indexOf(item) >= 0);
  }

  /** The text field after a label or radio button. */
  public Text field(String label) {
    return all(Control.class).stream()
        .dropWhile(control -> !label.equals(textOf(control)))
        .filter(Text.class::isInstance)
        .map(Text.class::cast)
        .findFirst()
        .orElseThrow(() -> new AssertionError("no field " + label));
  }

  /** The charts on show. */
  public List<Chart> charts() {
    return all(Canvas.class).stream()
        .map(canvas -> canvas.getData(ChartPane.class.getName()))
        .filter(ChartPane.class::isInstance)
        .flatMap(pane -> ((ChartPane) pane).chart().stream())
        .toList();
  }

  /** Waits for the chart with this name, and turns to it. */
  public Chart chart(String name) {
    choose(name);
    until(() -> !charts().isEmpty(), this::says);
    return charts().get(0);
  }

  /** All the sentences of its answer. */
  public String allWords() {
    until(() -> all(Link.class).size() == 1 && !table().isStale(), this::says);
    all(Link.class).get(0).notifyListeners(SWT.Selection, new Event());
    String before =
        all(Combo.class).stream()
            .filter(one -> one.indexOf("In words") >= 0)
            .findFirst()
            .orElseThrow()
            .getItem(0);
    String words = all(Text.class).stream().map(Text::getText).collect(Collectors.joining(" "));
    choose(before);
    return words;
  }

  /** Whether a button with this label is in sight. */
  public boolean hasButton(String label) {
    return all(Button.class).stream().anyMatch(button -> button.getText().equals(label));
  }

  /** Checks whether the table is greyed out. */
  public void assertGreyed(boolean expected) {
    await(expected, () -> table().isStale());
  }

  private List<String> headings() {
    return Workbench.tables(root).isEmpty() ? List.of() : table().headings();
  }

  private static String textOf(Control control) {
    if (control instanceof Label label) {
      return label.getText();
    }
    return control instanceof Button button ? button.getText() : "";
  }
}
