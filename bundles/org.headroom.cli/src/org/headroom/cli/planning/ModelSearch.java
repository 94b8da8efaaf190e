package org.headroom.cli.planning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.headroom.core.support.InputException;
import org.headroom.model.io.ModelFiles;

/** Finds the models in files and folders. */
final class ModelSearch {
  private ModelSearch() {}

  /**
   * The files named, and the models under the folders named, each once. The search skips hidden and
   * excluded names.
   *
   * @throws InputException if a folder holds no model, since a check of nothing must not pass
   */
  static List<Path> in(List<Path> places, List<String> excluded) {
    Map<Path, Path> models = new LinkedHashMap<>();
    for (Path place : places) {
      List<Path> found = Files.isDirectory(place) ? under(place, excluded) : List.of(place);
      if (found.isEmpty()) {
        throw new InputException(place + ": error: there is no .headroom file in this folder.");
      }
      found.forEach(model -> models.putIfAbsent(model.toAbsolutePath().normalize(), model));
    }
    return List.copyOf(models.values());
  }

  private static List<Path> under(Path folder, List<String> excluded) {
    List<Path> models = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(".") || excluded.contains(name)) {
          continue;
        }
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          models.addAll(under(entry, excluded));
        } else if (name.toLowerCase(Locale.ROOT).endsWith("." + ModelFiles.EXTENSION)) {
          models.add(entry);
        }
      }
    } catch (IOException e) {
      throw InputException.cannot("read", folder, e);
    }
    return models;
  }
}
