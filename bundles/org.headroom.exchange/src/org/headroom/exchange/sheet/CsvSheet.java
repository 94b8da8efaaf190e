package org.headroom.exchange.sheet;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.headroom.core.support.Spreadsheets;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.MeteredReader;

/** Delimited text. The delimiter is the one that splits the most lines into equally many cells. */
public final class CsvSheet implements Sheet {
  private static final String DELIMITERS = "\t;,|";
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\t;,|])\"?[\r\n]");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
  private static final Pattern REMARK = Pattern.compile("(?m)^# .*");
  private static final BitSet NONE = new BitSet();

  private final InputFile source;
  private final char delimiter;

  /** Finds the delimiter. */
  public CsvSheet(InputFile source) {
    this.source = source;
    delimiter = delimiter(source.head());
  }

  /** Refuses too many lines, before a reader that keeps them spends any memory. */
  public CsvSheet requireFewLines() {
    if (source.size() <= Limits.ROWS) {
      return this;
    }
    char[] buffer = new char[1 << 13];
    long feeds = 0;
    long returns = 0;
    Charset charset = source.encoding().charset();
    try (Reader text = new InputStreamReader(source.bytes(), charset)) {
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        for (int k = 0; k < count; k++) {
          feeds += buffer[k] == '\n' ? 1 : 0;
          returns += buffer[k] == '\r' ? 1 : 0;
        }
        Limits.require(Math.max(feeds, returns), Limits.ROWS, source, "the file", "lines");
      }
    } catch (IOException e) {
      throw source.failure(e);
    }
    return this;
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public boolean impliesDecimalPoint() {
    return delimiter == ',';
  }

  @Override
  public boolean isText() {
    return true;
  }

  @Override
  public void scan(long header, Predicate<Row> visitor) {
    source.read(text -> scan(text, visitor));
  }

  private void scan(MeteredReader text, Predicate<Row> visitor) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    long line = 1;
    int[] sizesBefore = {0, 0};
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record.values()) {
          cells.add(Spreadsheets.fromText(Names.clean(cell)));
        }
        Row row = new Row(source.at(line), cells, NONE);
        if (text.endedInLine()
            && row.width() > 0
            && !row.cell(0).startsWith("#")
            && sizesBefore[0] == sizesBefore[1]
            && row.size() < sizesBefore[1]) {
          throw row.error("the file ends in the middle of this row. Is it cut short?");
        }
        sizesBefore[0] = sizesBefore[1];
        sizesBefore[1] = row.size();
        if (row.width() > 0 && !visitor.test(row)) {
          return;
        }
        line = parser.getCurrentLineNumber() + 1;
        text.startItem(line);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause() instanceof CSVException
          ? source.at(line).error("a quote in this row is never closed. Is the file cut short?")
          : source.failure(e.getCause());
    }
  }

  private static char delimiter(String head) {
    Matcher declared = DECLARED.matcher(head);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    String bare = QUOTED.matcher(REMARK.matcher(head).replaceAll("")).replaceAll("");
    List<String> lines = bare.lines().limit(2L * HEAD_ROWS).toList();
    char best = ',';
    int bestScore = 0;
    for (char candidate : DELIMITERS.toCharArray()) {
      // Lines that have as many as another: a header has no decimal commas, so those score less.
      Map<Long, Integer> linesByCount = new HashMap<>();
      for (String line : lines) {
        linesByCount.merge(
            line.chars().filter(letter -> letter == candidate).count(), 1, Integer::sum);
      }
      linesByCount.remove(0L);
      int agreeing = linesByCount.values().stream().max(Integer::compare).orElse(0);
      if (agreeing > bestScore) {
        best = candidate;
        bestScore = agreeing;
      }
    }
    return best;
  }
}
