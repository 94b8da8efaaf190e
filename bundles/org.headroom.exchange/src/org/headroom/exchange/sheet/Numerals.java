package org.headroom.exchange.sheet;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Notes;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Setting;

/**
 * Rewrites the numbers of one sheet with a decimal point and no thousands separators. "1,500" and
 * "1.500" have two readings; other numbers of the sheet, or the user, must settle which is meant.
 */
public final class Numerals {
  private static final String SPACERS = " \u00a0\u202f\u2009'\u2019";
  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern UNGROUPED = Pattern.compile("\\d*([.,])\\d+");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([1-9]\\d{0,2}([.,"
              + SPACERS
              + "])(?:\\d{2}\\2){0,4}\\d{3}(?:\\2\\d{3}){0,6})(?:(?!\\2)([.,])(\\d+))?");
  private static final char UNKNOWN = 0;

  private final Sheet sheet;
  private final Row header;
  private final int[] columns;
  private final ImportOptions options;
  private final Notes notes;
  private BitSet pointColumns;
  private BitSet commaColumns;

  /** Serves the rows below {@code header}; {@code columns} are those that hold numbers. */
  public Numerals(Sheet sheet, Row header, int[] columns, ImportOptions options, Notes notes) {
    this.sheet = sheet;
    this.header = header;
    this.columns = columns.clone();
    this.options = options;
    this.notes = notes;
  }

  /** The cell with its leading number made plain; {@code whole} says that it counts things. */
  public String plain(Row row, int column, boolean whole) {
    String cell = Names.narrow(row.cell(column));
    if (cell.startsWith("=") && !sheet.isText()) {
      throw row.error("%s %s", header.cell(column), WorkbookSheet.withoutResult(cell));
    }
    int start = startOfDigits(cell);
    int end = endOfDigits(cell, start);
    String digits = cell.substring(start, end);
    if (row.numeric().get(column) || digits.chars().allMatch(Character::isDigit)) {
      return cell;
    }
    String plain;
    Matcher grouped = GROUPED.matcher(digits);
    if (EITHER.matcher(digits).matches()) {
      boolean thousands =
          (whole && !digits.endsWith("000")) || separatesThousands(digits, row, column, whole);
      plain = thousands ? digits.replaceAll("[.,]", "") : digits.replace(',', '.');
    } else if (UNGROUPED.matcher(digits).matches()) {
      plain = digits.replace(',', '.');
    } else if (grouped.matches()) {
      plain =
          grouped.group(1).replace(grouped.group(2), "")
              + (grouped.group(4) == null ? "" : "." + grouped.group(4));
    } else {
      throw row.error(
          "%s %q has misplaced separators. Write plain digits.", header.cell(column), cell);
    }
    return cell.substring(0, start) + plain + cell.substring(end);
  }

  /** Whether a cell starts with a number, so that it is not a name. */
  public static boolean startsWithNumber(String cell) {
    int start = startOfDigits(cell);
    return endOfDigits(cell, start) > start;
  }

  private boolean separatesThousands(String digits, Row row, int column, boolean whole) {
    char separator = digits.charAt(digits.length() - 4);
    Optional<String> chosen = options.value(Setting.DECIMAL);
    if (chosen.isPresent()) {
      return separator != ("comma".equalsIgnoreCase(chosen.get()) ? ',' : '.');
    }
    survey();
    boolean points = !pointColumns.isEmpty();
    boolean commas = !commaColumns.isEmpty();
    if (separator == '.' && !commas && !whole && (points || sheet.impliesDecimalPoint())) {
      return false;
    }
    // A stray "1,500" among decimal points is as often a slip of habit, so its own column must
    // tell.
    boolean settled = points != commas && (commas || whole || pointColumns.get(column));
    if (!settled || (whole && separator == (commas ? ',' : '.'))) {
      throw row.error(
          "%s %q is ambiguous: it could mean %s or %s."
              + " Write it without a thousands separator, or give --decimal point or --decimal comma.",
          header.cell(column),
          row.cell(column),
          digits.replaceAll("[.,]", ""),
          Numbers.shortest(new BigDecimal(digits.replace(',', '.'))));
    }
    boolean thousands = separator != (commas ? ',' : '.');
    notes.assumed(
        "%s: a %s%s, as its other numbers show (--decimal)",
        sheet.name(),
        separator == ',' ? "comma" : "point",
        thousands ? " separates thousands" : " is the decimal mark");
    return thousands;
  }

  /** Finds the decimal marks of the numbers that have only one reading. */
  private void survey() {
    if (pointColumns != null) {
      return;
    }
    pointColumns = new BitSet();
    commaColumns = new BitSet();
    sheet.below(
        header,
        row -> {
          for (int column : columns) {
            char mark =
                row.numeric().get(column) ? UNKNOWN : decimalMark(Names.narrow(row.cell(column)));
            if (mark != UNKNOWN) {
              (mark == '.' ? pointColumns : commaColumns).set(column);
            }
          }
        });
  }

  private static char decimalMark(String cell) {
    int start = startOfDigits(cell);
    String digits = cell.substring(start, endOfDigits(cell, start));
    if (EITHER.matcher(digits).matches()) {
      return UNKNOWN;
    }
    Matcher ungrouped = UNGROUPED.matcher(digits);
    if (ungrouped.matches()) {
      return ungrouped.group(1).charAt(0);
    }
    Matcher grouped = GROUPED.matcher(digits);
    if (!grouped.matches()) {
      return UNKNOWN;
    }
    if (grouped.group(3) != null) {
      return grouped.group(3).charAt(0);
    }
    return switch (grouped.group(2)) {
      case "," -> '.';
      case "." -> ',';
      default -> UNKNOWN;
    };
  }

  private static int startOfDigits(String cell) {
    return !cell.isEmpty() && "+-\u2212".indexOf(cell.charAt(0)) >= 0 ? 1 : 0;
  }

  private static int endOfDigits(String cell, int start) {
    int end = start;
    while (isDigit(cell, end) || (isDigit(cell, end + 1) && isSeparator(cell.charAt(end)))) {
      end++;
    }
    return end;
  }

  private static boolean isSeparator(char letter) {
    return letter == '.' || letter == ',' || SPACERS.indexOf(letter) >= 0;
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }
}
