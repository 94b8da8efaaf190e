package org.headroom.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Image;
import org.headroom.answers.Column;
import org.headroom.answers.Table;
import org.headroom.answers.Tone;

/** The rows and columns of a {@link DataTable}. Cells are computed when seen, on any thread. */
public final class TableContents {

  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final int rows;
  private final List<Column> columns = new ArrayList<>();
  private IntFunction<List<? extends EObject>> elements = row -> List.of();
  private IntFunction<Tone> tones = row -> Tone.PLAIN;
  private IntFunction<Image> icons = row -> null;
  private IntFunction<String> tips = row -> "";

  private boolean figuresFiltered;

  /** So many rows, with no columns yet. */
  public TableContents(int rows) {
    this.rows = rows;
  }

  /** The table of an answer, without its empty columns. It may read every row. */
  public static TableContents of(Table table) {
    TableContents contents = new TableContents(table.rows());
    contents.columns.addAll(table.columns());
    return contents.toned(table.tone());
  }

  /** Adds a column of text, in which "site-10" sorts after "site-9". */
  public TableContents text(String heading, String help, IntFunction<String> text) {
    return with(new Column(heading, help, false, false, text, Optional.empty(), row -> Tone.PLAIN));
  }

  /** Adds any column. It sorts by its key, then by its text where that is NaN. */
  public TableContents with(Column column) {
    columns.add(column);
    return this;
  }

  /** Names the model elements that selecting a row selects. */
  public TableContents linkedToAll(IntFunction<List<? extends EObject>> elementsOfRow) {
    elements = elementsOfRow;
    return this;
  }

  /** Marks the rows that need attention. */
  public TableContents toned(IntFunction<Tone> tone) {
    tones = tone;
    return this;
  }

  /**
   * Makes the rows those of a model's own table: each has an icon unless it needs attention, and a
   * text for when the mouse rests on it, and the filter looks at their figures too.
   */
  public TableContents ofElements(IntFunction<Image> icon, IntFunction<String> tip) {
    icons = icon;
    tips = tip;
    figuresFiltered = true;
    return this;
  }

  /** The number of rows, before any filter. */
  public int rows() {
    return rows;
  }

  /** The columns' names. */
  public List<String> headings() {
    return columns.stream().map(Column::title).toList();
  }

  List<Column> columns() {
    return columns;
  }

  String cell(int row, int column) {
    return CONTROL.matcher(columns.get(column).text().apply(row)).replaceAll(" ");
  }

  List<? extends EObject> elements(int row) {
    return elements.apply(row);
  }

  Tone tone(int row) {
    return tones.apply(row);
  }

  Image icon(int row) {
    Image sign = Theme.icon(tone(row));
    return sign == null ? icons.apply(row) : sign;
  }

  String tip(int row) {
    return tips.apply(row);
  }

  boolean isFiltered(Column column) {
    return figuresFiltered || !column.numeric();
  }
}
