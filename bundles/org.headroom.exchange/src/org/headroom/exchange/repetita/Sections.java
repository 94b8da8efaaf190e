package org.headroom.exchange.repetita;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.MeteredReader;
import org.headroom.exchange.input.Place;

/** Reads sections: a keyword with a count, a line of titles, then that many rows. */
final class Sections {
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  private final InputFile source;
  private final MeteredReader text;
  private final BufferedReader lines;
  private long line;

  private Sections(InputFile source, MeteredReader text) {
    this.source = source;
    this.text = text;
    this.lines = new BufferedReader(text);
  }

  /** Lets {@code reader} take its sections; nothing may follow them. */
  static void read(InputFile source, Consumer<Sections> reader) {
    try (MeteredReader text = source.text()) {
      Sections sections = new Sections(source, text);
      reader.accept(sections);
      if (sections.next().length > 0) {
        throw source.at(sections.line).error("there are more rows than the count above them says.");
      }
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  /** Reads one section whose rows have these columns, and returns its count. */
  int section(String keyword, String columns, BiConsumer<String[], Place> reader) {
    String[] start = next();
    if (start.length != 2 || !keyword.equalsIgnoreCase(start[0]) || !start[1].matches("\\d{1,9}")) {
      throw source
          .at(line)
          .error(
              keyword
                  + " and a count were expected here. Is the file cut short, or a count above wrong?");
    }
    int count = Integer.parseInt(start[1]);
    if (count > Limits.ELEMENTS) {
      throw source
          .at(line)
          .error("the count is above the limit of " + Units.count(Limits.ELEMENTS) + ".");
    }
    int width = columns.split(" ").length;
    next();
    for (int k = 0; k < count; k++) {
      String[] row = next();
      if (row.length != width) {
        throw source
            .at(line)
            .error(
                keyword
                    + " promises "
                    + count
                    + " rows of \""
                    + columns
                    + "\", but "
                    + (row.length == 0
                        ? "the file ends after " + k
                        : "row " + (k + 1) + " has " + row.length + " values")
                    + ".");
      }
      reader.accept(row, source.at(line));
    }
    return count;
  }

  /** The words of the next line that has any; none at the end. */
  private String[] next() {
    try {
      for (String read = lines.readLine(); read != null; read = lines.readLine()) {
        text.startItem(++line);
        String words = Names.clean(read);
        if (!words.isEmpty()) {
          return SPACES.split(words);
        }
      }
      return new String[0];
    } catch (IOException e) {
      throw source.failure(e);
    }
  }
}
