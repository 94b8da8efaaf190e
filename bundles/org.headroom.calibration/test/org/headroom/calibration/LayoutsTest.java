package org.headroom.calibration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Writes the same two days in each layout of layouts.txt. In the local hour h the link carries
 * 100.5 + 10 h Mbit/s, and its twin a tenth of that.
 */
class LayoutsTest {
  private static final ZonedDateTime FIRST =
      ZonedDateTime.of(2026, 7, 1, 0, 0, 0, 0, ZoneId.of("Europe/Berlin"));
  private static final Pattern FIELD =
      Pattern.compile(
          "\\{(end|start|utc|epoch|epochStart|day|localDay|row|in|out|inBytes|outBytes)(,?)(?: ([^}]*))?}");
  private static final int STEP = 900;
  private static final int ROWS = 192;

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachIsReadRightlyOrRefusedWithItsCause() throws IOException {
    return Stream.of(Files.readString(Path.of("test/layouts.txt")).split("(?m)^== "))
        .skip(1)
        .map(text -> dynamicTest(text.split(" \\|")[0], () -> check(text)));
  }

  private void check(String text) throws IOException {
    List<String> lines = text.replace("{nul}", "\0").lines().toList();
    String[] title = (lines.get(0) + " | ").split(" \\| ", -1);
    List<String> repeated = lines.stream().filter(line -> line.startsWith(">")).toList();
    StringBuilder content = new StringBuilder();
    for (String line : lines.subList(1, lines.size())) {
      if (!line.startsWith(">") && !line.startsWith("!")) {
        content.append(line).append('\n');
      } else if (repeated.indexOf(line) == 0) {
        IntStream.range(0, ROWS)
            .forEach(row -> repeated.forEach(each -> content.append(fill(each, row))));
      }
    }
    Path file = Files.writeString(folder.resolve(title[1]), content);
    String options = "--timezone Europe/Berlin " + title[2];
    String last = lines.get(lines.size() - 1);
    if (last.startsWith("!")) {
      Fixture.assertRefused(last.substring(2), () -> Fixture.run(Fixture.TWINS, options, file));
      return;
    }
    Calibration result = Fixture.run(Fixture.TWINS, options, file);
    for (int hour = 0; hour < 24; hour++) {
      assertEquals(rate(4 * hour), Fixture.link(result, "core").fitted().get(hour), 1e4);
      if (text.contains("{in")) {
        assertEquals(rate(4 * hour) / 10, Fixture.link(result, "back").fitted().get(hour), 1e3);
      }
    }
    assertEquals(List.of(), result.warnings());
    assertEquals(FIRST.plusDays(2), result.window().end());
  }

  private static double rate(int row) {
    return 100.5e6 + 10e6 * (row / 4 % 24);
  }

  private static String fill(String line, int row) {
    return FIELD.matcher(line.substring(1)).replaceAll(field -> value(field, row)) + "\n";
  }

  private static String value(MatchResult field, int row) {
    ZonedDateTime end = FIRST.plusSeconds((row + 1L) * STEP);
    String detail = field.group(3);
    double bytes = IntStream.rangeClosed(0, row).mapToDouble(k -> rate(k) * STEP / 8).sum();
    String text =
        switch (field.group(1)) {
          case "end" -> time(end, detail);
          case "start" -> time(end.minusSeconds(STEP), detail);
          case "utc" -> time(end.withZoneSameInstant(ZoneOffset.UTC), detail);
          case "epoch" -> number(end.toEpochSecond());
          case "epochStart" -> number(end.toEpochSecond() - STEP);
          case "day" -> number(25_569 + end.toEpochSecond() / 86_400.0);
          case "localDay" -> number(25_569 + (end.toEpochSecond() + 7200) / 86_400.0);
          case "row" -> number(row);
          case "outBytes" -> number(bytes);
          case "inBytes" -> number(bytes / 10);
          default ->
              number(
                  rate(row)
                      / ("in".equals(field.group(1)) ? 10 : 1)
                      / (detail == null ? 1 : Double.parseDouble(detail)));
        };
    return field.group(2).isEmpty() ? text : text.replace('.', ',');
  }

  private static String time(ZonedDateTime time, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }

  private static String number(double value) {
    return new BigDecimal(value, new MathContext(14)).stripTrailingZeros().toPlainString();
  }
}
