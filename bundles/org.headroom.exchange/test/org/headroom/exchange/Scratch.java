package org.headroom.exchange;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.Setting;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;

/** A folder of input files, and short ways to import them and to look at the outcome. */
final class Scratch {
  static final String LINKS = "from,to,capacity\npop,hill,1 Gbit/s\npop,mill,100 Mbit/s\n";

  private final Path folder;
  private int count;

  Scratch(Path folder) {
    this.folder = folder;
  }

  /** A new file whose name says nothing of its format. */
  Path file(byte[] content) {
    try {
      return Files.write(folder.resolve("in" + ++count), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Imports texts, bytes and paths. */
  Importer.Imported read(ImportOptions options, Object... inputs) {
    count = 0;
    return Importer.read(Stream.of(inputs).map(this::path).toList(), options, Progress.NONE);
  }

  Importer.Imported read(Object... inputs) {
    return read(new ImportOptions(), inputs);
  }

  /** Asserts a refusal whose message has this text, where files are "in1", "in2" and so on. */
  void refuses(String expected, ImportOptions options, Object... inputs) {
    String message = assertThrows(InputException.class, () -> read(options, inputs)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  void refuses(String expected, Object... inputs) {
    refuses(expected, new ImportOptions(), inputs);
  }

  static ImportOptions with(Setting setting, String value) {
    return new ImportOptions().with(setting, value);
  }

  static <T extends Element> T find(Importer.Imported imported, Class<T> type, String id) {
    return imported.network().eContents().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .filter(element -> id.equals(element.getId()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + id + " in\n" + saved(imported.network())));
  }

  static void says(Importer.Imported imported, String expected) {
    assertTrue(imported.summary().text().contains(expected), imported.summary().text());
  }

  static String saved(Network network) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      ModelFiles.save(network, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  static Network load(String model) {
    return ModelFiles.load(
        new ByteArrayInputStream(model.getBytes(StandardCharsets.UTF_8)), "model");
  }

  private Path path(Object input) {
    if (input instanceof Path path) {
      return path;
    }
    return file(
        input instanceof byte[] bytes ? bytes : input.toString().getBytes(StandardCharsets.UTF_8));
  }
}
