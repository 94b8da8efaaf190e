package org.headroom.exchange.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.headroom.exchange.draft.Names;

/** Reads a file of text line by line. */
public final class Lines implements Located {
  private final InputFile source;
  private final MeteredReader text;
  private final BufferedReader lines;
  private long number;

  private Lines(InputFile source, MeteredReader text) {
    this.source = source;
    this.text = text;
    lines = new BufferedReader(text);
  }

  /** Lets {@code reader} take the lines of a file. */
  public static void read(InputFile source, Consumer<Lines> reader) {
    source.read(text -> reader.accept(new Lines(source, text)));
  }

  /** Hands each line that is not blank to {@code visitor}, trimmed. */
  public static void each(InputFile source, BiConsumer<String, Place> visitor) {
    read(
        source,
        lines -> {
          for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
            visitor.accept(line, lines.place());
          }
        });
  }

  /** The next line that is not blank, trimmed; empty at the end. */
  public String next() {
    try {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        text.startItem(++number);
        String trimmed = Names.clean(line);
        if (!trimmed.isEmpty()) {
          return trimmed;
        }
      }
      return "";
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  @Override
  public Place place() {
    return source.at(number);
  }
}
