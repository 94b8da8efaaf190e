package org.headroom.exchange.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.exchange.draft.Numbers;

/**
 * A workbook's number format (ECMA-376, part 1, 18.8.31), as far as it changes what a number means:
 * its scale, its unit, and whether it is a date or a duration. Rounding for display is ignored.
 */
final class CellFormat {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|.");
  private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2})(-?\\d+(?:\\.\\d+)?)]");
  private static final Pattern SCALE = Pattern.compile("[0#?](,+)(?![,0#?])");
  private static final Pattern UNIT =
      Pattern.compile("(?i)[kmgt]?i?(b|bits?|bytes?|o)(/s|ps)?|(?-i:[MG])|ge|gbe|ms|s|sec|min|h|%");
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final BigDecimal DAY = BigDecimal.valueOf(86_400);
  private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_466);

  /** One of the parts between semicolons. */
  private static final class Section {
    private final StringBuilder code = new StringBuilder();
    private final StringBuilder suffix = new StringBuilder();
    private String comparison = "";
    private BigDecimal bound = BigDecimal.ZERO;
    private boolean elapsed;
    private boolean date;
    private boolean duration;
    private boolean percent;
    private int thousands;
    private int padding;
    private String unit = "";

    void add(String token) {
      Matcher condition = CONDITION.matcher(token);
      if (condition.matches()) {
        comparison = condition.group(1);
        bound = new BigDecimal(condition.group(2));
      } else if (token.length() == 1) {
        code.append(token);
      } else if (token.startsWith("\"")) {
        suffix.append(token, 1, token.length() - 1);
      } else if (token.startsWith("\\")) {
        suffix.append(token.charAt(1));
      } else {
        elapsed |= token.matches("(?i)\\[(h+|m+|s+)]");
      }
    }

    void finish() {
      String letters = code.toString().replaceAll("(?i)General|Standard", "0");
      boolean digits = letters.replaceAll("(?i)s\\.0+", "s").matches(".*[0#?].*");
      date = !digits && !elapsed && letters.matches("(?i).*([dy]|mmm).*|\\W*mm?\\W*");
      duration = !date && (elapsed || (!digits && letters.matches("(?i).*[hs].*")));
      percent = letters.contains("%");
      padding = letters.matches("00+") && suffix.isEmpty() ? letters.length() : 0;
      Matcher scale = SCALE.matcher(letters);
      thousands = scale.find() ? scale.group(1).length() : 0;
      String text = suffix.toString().strip();
      if (UNIT.matcher(text).matches()) {
        unit = " " + text;
      } else if (!text.isEmpty()) {
        // As in 5 "k" for 5000: the text undoes the scale.
        thousands = 0;
      }
    }

    boolean takes(BigDecimal number) {
      int order = number.compareTo(bound);
      return comparison.isEmpty() || comparison.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }
  }

  private final List<Section> sections = new ArrayList<>();
  private final LocalDateTime dayZero;

  CellFormat(String format, boolean from1904) {
    dayZero = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    sections.add(new Section());
    for (Matcher token = TOKEN.matcher(format); token.find(); ) {
      if (";".equals(token.group())) {
        sections.add(new Section());
      } else {
        sections.get(sections.size() - 1).add(token.group());
      }
    }
    sections.forEach(Section::finish);
  }

  /** Whether it shows this number in thousands or millions, and does not say so. */
  boolean scalesSilently(BigDecimal number) {
    return section(number).thousands > 0 && section(number).unit.isEmpty();
  }

  /** The number as it is shown, with all its digits. Dates are in ISO form. */
  String show(BigDecimal number) {
    Section section = section(number);
    if ((section.date || section.duration) && number.abs().compareTo(LAST_DAY) < 0) {
      BigDecimal seconds =
          number.multiply(DAY).setScale(section.date ? 0 : 3, RoundingMode.HALF_UP);
      // A spreadsheet turns a typed 1.5 into the first of May; its serial number is no rate.
      return section.date
          ? MOMENT.format(dayZero.plusSeconds(seconds.longValue())).replace(" 00:00:00", "")
          : Numbers.shortest(seconds) + " s";
    }
    if (section.percent) {
      return Numbers.shortest(number.scaleByPowerOfTen(2)) + " %";
    }
    String digits = Numbers.shortest(number.scaleByPowerOfTen(-3 * section.thousands));
    // Customer numbers such as 00042.
    return section.padding > digits.length() && digits.matches("\\d+")
        ? "0".repeat(section.padding - digits.length()) + digits
        : digits + section.unit;
  }

  private Section section(BigDecimal number) {
    for (Section section : sections) {
      if (section.takes(number)) {
        return section;
      }
    }
    return sections.get(0);
  }
}
