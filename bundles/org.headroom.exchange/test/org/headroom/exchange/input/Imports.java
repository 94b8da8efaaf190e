package org.headroom.exchange.input;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.exchange.Importer;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.Setting;
import org.headroom.model.network.Flows;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of the readers share. Their files are called in1, in2 and so on. */
public abstract class Imports {
  @TempDir protected Path folder;
  private final ImportOptions options = new ImportOptions();

  protected void set(Setting setting, String value) {
    options.with(setting, value);
  }

  protected Importer.Imported read(String... texts) {
    List<Path> files = new ArrayList<>();
    try {
      for (String text : texts) {
        files.add(Files.writeString(folder.resolve("in" + (files.size() + 1)), text));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Importer.read(files, options, Progress.NONE);
  }

  protected String refusal(String... texts) {
    return assertThrows(InputException.class, () -> read(texts)).getMessage();
  }

  /** Each link as "from>to Mbit/s". */
  protected static List<String> links(Importer.Imported imported) {
    return imported.network().getLinks().stream()
        .map(
            link ->
                link.getFrom().getId()
                    + ">"
                    + link.getTo().getId()
                    + " "
                    + (link.getCapacity() == null
                        ? "?"
                        : Math.round(link.getCapacity().value() / 1e6)))
        .toList();
  }

  /** Each class of flows as "id Mbit/s". */
  protected static List<String> flows(Importer.Imported imported) {
    return imported.network().getClasses().stream()
        .map(each -> each.getId() + " " + Math.round(((Flows) each).getTraffic().value() / 1e6))
        .toList();
  }

  protected static String warnings(Importer.Imported imported) {
    return String.join("\n", imported.summary().lines(ImportSummary.Section.WARNINGS));
  }

  protected static void holds(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), part + " is not in: " + text);
    }
  }
}
