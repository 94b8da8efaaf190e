package org.headroom.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Image;
import org.headroom.answers.Column;
import org.headroom.answers.Table;
import org.headroom.answers.Tone;

/** The rows and columns of a {@link DataTable}. Cells are computed when seen, on any thread. */
public final class TableContents {
  /** Says which cells need attention. */
  @FunctionalInterface
  public interface CellTones {
    /** The tone of one cell. */
    Tone at(int row, int column);
  }

  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final int rows;
  private final List<Column> columns = new ArrayList<>();
  private IntFunction<List<? extends EObject>> elements = row -> List.of();
  private IntFunction<Tone> tones = row -> Tone.PLAIN;
  private IntFunction<Image> icons = row -> null;
  private IntFunction<String> tips = row -> "";
  private CellTones cellTones = (row, column) -> columns.get(column).tone().apply(row);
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
    return column(heading, help, false, row -> Double.NaN, text);
  }

  /** Adds any column. It sorts by the key, then by the text where that is NaN. */
  public TableContents column(
      String heading,
      String help,
      boolean numeric,
      IntToDoubleFunction key,
      IntFunction<String> text) {
    columns.add(
        new Column(heading, help, numeric, false, text, Optional.of(key), row -> Tone.PLAIN));
    return this;
  }

  /** Names the model element that selecting a row selects. */
  public TableContents linkedTo(IntFunction<? extends EObject> element) {
    return linkedToAll(row -> List.of(element.apply(row)));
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

  /** Tints the cells that need attention. */
  public TableContents tinted(CellTones tone) {
    cellTones = tone;
    return this;
  }

  /** Gives the rows that need no attention an icon. */
  public TableContents pictured(IntFunction<Image> icon) {
    icons = icon;
    return this;
  }

  /** Gives rows a text for when the mouse rests on them. */
  public TableContents explained(IntFunction<String> tip) {
    tips = tip;
    return this;
  }

  /** Lets the filter look at numeric columns too. */
  public TableContents filteringFigures() {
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

  Tone tone(int row, int column) {
    return cellTones.at(row, column);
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
