package org.headroom.exchange.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Notes;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.input.Place;

/** A sheet of an .xlsx workbook as it is shown. A formula counts as its saved result. */
public final class WorkbookSheet implements Sheet {
  /** A spreadsheet shows no more digits; those beyond are the noise of binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final String RECALCULATE =
      "Open the workbook in a spreadsheet program, recalculate it and save it.";

  /** The value of merged cells, for the rows below their first. */
  private record MergedValue(SheetView.Merge range, String text, boolean numeric) {}

  private final InputFile source;
  private final org.dhatim.fastexcel.reader.Sheet sheet;
  private final SheetView view;
  private final boolean from1904;
  private final boolean lacksResults;
  private final Notes notes;
  private final Map<String, CellFormat> formats = new HashMap<>();

  private WorkbookSheet(
      InputFile source,
      org.dhatim.fastexcel.reader.Sheet sheet,
      WorkbookSurvey survey,
      boolean from1904,
      Notes notes) {
    this.source = source;
    this.sheet = sheet;
    this.view = survey.view(sheet.getId());
    this.from1904 = from1904;
    this.lacksResults = survey.lacksResults();
    this.notes = notes;
  }

  /** The visible sheets of a workbook. They are read from memory, and need no closing. */
  public static List<Sheet> all(InputFile source, Notes notes) {
    source.requireAtMost(Limits.HELD_BYTES);
    byte[] bytes;
    try (InputStream in = source.bytes()) {
      bytes = in.readAllBytes();
    } catch (IOException e) {
      throw source.failure(e);
    }
    WorkbookSurvey survey = guarded(source, () -> WorkbookSurvey.of(source, bytes));
    ReadableWorkbook workbook =
        guarded(
            source,
            () ->
                new ReadableWorkbook(
                    new ByteArrayInputStream(bytes), new ReadingOptions(true, true)));
    if (survey.lacksResults()) {
      notes.warn(
          "%s: its formulas were saved without their results. %s", source.name(), RECALCULATE);
    }
    List<Sheet> sheets = new ArrayList<>();
    for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
        WorkbookSheet visible =
            new WorkbookSheet(source, sheet, survey, workbook.isDate1904(), notes);
        visible.countHiddenRows();
        sheets.add(visible);
      } else {
        notes.skippedOne("hidden sheets", String.valueOf(sheet.getName()));
      }
    }
    return sheets;
  }

  /** What to say of a cell whose formula has no saved result. */
  static String withoutResult(String cell) {
    return Message.quote(cell) + " is a formula that was saved without its result. " + RECALCULATE;
  }

  @Override
  public String name() {
    return source.name() + "[" + sheet.getName() + "]";
  }

  @Override
  public boolean impliesDecimalPoint() {
    return true;
  }

  @Override
  public boolean isText() {
    return false;
  }

  @Override
  public void scan(long header, Predicate<Row> visitor) {
    List<MergedValue> merged = new ArrayList<>();
    stored(
        stored -> {
          int number = stored.getRowNum();
          List<String> cells = new ArrayList<>(stored.getCellCount());
          BitSet numeric = new BitSet();
          guarded(source, () -> read(stored, cells, numeric));
          if (cells.stream().allMatch(String::isEmpty)) {
            return true;
          }
          merged.removeIf(value -> value.range.bottom() < number);
          for (SheetView.Merge range : view.mergesFrom(number)) {
            if (number > header && range.left() < cells.size()) {
              merged.add(
                  new MergedValue(range, cells.get(range.left()), numeric.get(range.left())));
            }
          }
          if (view.leavesOut(number)) {
            return true;
          }
          merged.forEach(value -> fill(value, cells, numeric));
          Row row = new Row(new Place(name(), number), cells, numeric);
          // An empty merged cell may cover the row's only value.
          return row.width() == 0 || visitor.test(row);
        });
  }

  /** Text that spans columns is a heading, and stays in the first; a number holds for each. */
  private static void fill(MergedValue value, List<String> cells, BitSet numeric) {
    int right = value.numeric ? value.range.right() : value.range.left();
    for (int column = value.range.left(); column <= right; column++) {
      while (cells.size() <= column) {
        cells.add("");
      }
      cells.set(column, value.text);
      numeric.set(column, value.numeric);
    }
  }

  private void countHiddenRows() {
    if (!view.leavesOutAny()) {
      return;
    }
    long[] count = {0};
    stored(
        row -> {
          if (view.leavesOut(row.getRowNum())
              && row.stream().anyMatch(cell -> cell != null && !cell.getText().isBlank())) {
            count[0]++;
            notes.skippedOne(name() + ": hidden rows", "row " + row.getRowNum());
          }
          return true;
        });
    if (count[0] > 0) {
      notes.warn(
          "%s: %s left out. To read all, clear the filter or unhide the rows, and save the workbook.",
          name(), Units.count(count[0], "hidden row is", "hidden rows are"));
    }
  }

  private void stored(Predicate<org.dhatim.fastexcel.reader.Row> visitor) {
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(source, sheet::openStream)) {
      Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
      while (guarded(source, rows::hasNext) && visitor.test(guarded(source, rows::next))) {
        source.progress().checkCancelled();
      }
    }
  }

  private List<String> read(
      org.dhatim.fastexcel.reader.Row stored, List<String> cells, BitSet numeric) {
    for (Cell cell : stored) {
      if (cell == null) {
        cells.add("");
      } else if (cell.getType() == CellType.FORMULA
          && (lacksResults || cell.getRawValue() == null)) {
        // A program wrote it and no spreadsheet has computed it. It must not pass for 0 or empty.
        cells.add("=" + cell.getFormula());
      } else if (cell.getValue() instanceof BigDecimal number) {
        numeric.set(cells.size());
        cells.add(number(number, cell));
      } else if (cell.getType() == CellType.ERROR) {
        cells.add(Objects.requireNonNullElse(cell.getRawValue(), "#ERROR"));
      } else {
        cells.add(Names.clean(unescaped(cell.getText())));
      }
    }
    return cells;
  }

  private static String unescaped(String text) {
    return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(WorkbookSheet::letter) : text;
  }

  private static String letter(MatchResult escape) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
  }

  private String number(BigDecimal stored, Cell cell) {
    BigDecimal number = stored.scale() > 0 ? stored.round(SHOWN) : stored;
    String code = Objects.requireNonNullElse(cell.getDataFormatString(), "General");
    CellFormat format = formats.computeIfAbsent(code, key -> new CellFormat(key, from1904));
    if (format.scalesSilently(number)) {
      notes.assumed("%s: numbers are scaled as the format %q shows them", name(), code);
    }
    return format.show(number);
  }

  /** A call into the workbook's library. */
  private interface LibraryCall<T> {
    T get() throws IOException;
  }

  /** The library meets damage with all kinds of unchecked exceptions. */
  private static <T> T guarded(InputFile source, LibraryCall<T> call) {
    try {
      return call.get();
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          source.name()
              + ": error: the workbook is damaged or cut short. Save it again, as .xlsx or CSV.",
          e);
    }
  }
}
