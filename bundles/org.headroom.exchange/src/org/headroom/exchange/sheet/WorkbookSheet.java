package org.headroom.exchange.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.headroom.core.support.InputException;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Summary;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.input.Source;

/** A sheet of an .xlsx workbook. A formula counts as the value that was saved with it. */
public final class WorkbookSheet implements Sheet {
  /** A spreadsheet shows no more digits; those beyond are the noise of binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
  private static final Pattern DATE = Pattern.compile("(?i)[dy]|mm|h:");

  /** What a number format makes of a number. */
  private enum Shown {
    NUMBER,
    PERCENTAGE,
    PADDED,
    DATE
  }

  private final Source source;
  private final org.dhatim.fastexcel.reader.Sheet sheet;
  private final Map<String, Shown> formats = new HashMap<>();

  private WorkbookSheet(Source source, org.dhatim.fastexcel.reader.Sheet sheet) {
    this.source = source;
    this.sheet = sheet;
  }

  /** The visible sheets of a workbook. They are read from memory, and need no closing. */
  public static List<Sheet> all(Source source, Summary summary) {
    source.requireAtMost(Limits.HELD_BYTES);
    byte[] bytes;
    try (InputStream in = source.bytes()) {
      bytes = in.readAllBytes();
    } catch (IOException e) {
      throw source.failure(e);
    }
    List<Sheet> sheets = new ArrayList<>();
    for (org.dhatim.fastexcel.reader.Sheet sheet :
        guarded(source, () -> open(source, bytes)).getSheets().toList()) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
        sheets.add(new WorkbookSheet(source, sheet));
      } else {
        summary.skipped("hidden sheets", String.valueOf(sheet.getName()));
      }
    }
    return sheets;
  }

  private static ReadableWorkbook open(Source source, byte[] bytes) throws IOException {
    WorkbookGuard.check(source, bytes);
    return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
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
  public void scan(Predicate<Row> visitor) {
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = guarded(source, sheet::openStream)) {
      Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
      while (guarded(source, rows::hasNext)) {
        source.progress().checkCancelled();
        Row row = guarded(source, () -> row(rows.next()));
        if (row.width() > 0 && !visitor.test(row)) {
          return;
        }
      }
    }
  }

  private Row row(org.dhatim.fastexcel.reader.Row stored) {
    List<String> cells = new ArrayList<>(stored.getCellCount());
    BitSet numeric = new BitSet();
    for (Cell cell : stored) {
      if (cell != null && cell.getValue() instanceof BigDecimal number) {
        numeric.set(cells.size());
        cells.add(number(number, cell));
      } else {
        cells.add(cell == null ? "" : text(cell));
      }
    }
    return new Row(new Place(name(), stored.getRowNum()), cells, numeric);
  }

  private static String text(Cell cell) {
    if (cell.getType() == CellType.ERROR) {
      return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
    }
    if (cell.getType() == CellType.FORMULA && cell.getRawValue() == null) {
      // A program wrote it and no spreadsheet has computed it. It must not pass for an empty cell.
      return "=" + cell.getFormula();
    }
    return Names.clean(cell.getText());
  }

  private String number(BigDecimal stored, Cell cell) {
    BigDecimal number = stored.scale() > 0 ? stored.round(SHOWN) : stored;
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "General");
    String digits = Numbers.shortest(number);
    return switch (formats.computeIfAbsent(format, WorkbookSheet::shown)) {
      case NUMBER -> digits;
      case PERCENTAGE -> Numbers.shortest(number.scaleByPowerOfTen(2)) + " %";
      // Customer numbers such as 00042.
      case PADDED ->
          digits.matches("\\d+")
              ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
              : digits;
      // A spreadsheet turns a typed 1.5 into the first of May; its serial number is no rate.
      case DATE -> LocalDate.of(1899, 12, 30).plusDays(number.intValue()).toString();
    };
  }

  private static Shown shown(String format) {
    String code = LITERALS.matcher(format).replaceAll("");
    if (code.contains("%")) {
      return Shown.PERCENTAGE;
    }
    if (format.matches("00+")) {
      return Shown.PADDED;
    }
    return DATE.matcher(code).find() && !code.matches(".*[0#].*|Standard")
        ? Shown.DATE
        : Shown.NUMBER;
  }

  /** A call into the workbook's library. */
  private interface Reading<T> {
    T get() throws IOException;
  }

  /** The library meets damage with all kinds of unchecked exceptions. */
  private static <T> T guarded(Source source, Reading<T> reading) {
    try {
      return reading.get();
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
