package org.headroom.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/**
 * Libraries import much as optional, so p2 leaves out jars that they cannot do without. This
 * follows every reference from our classes through the libraries, and looks for each class in the
 * product.
 */
class ShippedClassesTest {
  /** Eclipse's bundles require what they need, so their own references are not followed. */
  private static final String PLATFORM = "org.eclipse.";

  /** Reached only on paths that Headroom never takes. */
  private static final List<String> UNUSED =
      List.of(
          // Zip methods that no spreadsheet writes.
          "com/github/luben/zstd/",
          // Annotations for compilers.
          "org/jetbrains/annotations/");

  @Test
  void everyClassThatOursLeadToIsInTheProduct() throws IOException {
    assertEquals(Set.of(), missing(jar -> true));
  }

  @Test
  void aLibraryThatIsLeftOutIsFound() throws IOException {
    Set<String> missing = missing(jar -> !jar.contains("lang3"));
    assertTrue(
        missing.stream().anyMatch(line -> line.startsWith("org/apache/commons/lang3/")),
        missing::toString);
  }

  private static Set<String> missing(Predicate<String> shipped) throws IOException {
    List<ZipFile> jars = new ArrayList<>();
    try {
      Map<String, ZipFile> homes = new HashMap<>();
      for (Path path : Checkout.files(Checkout.INSTALLED.resolve("plugins"), ".jar")) {
        if (shipped.test(path.getFileName().toString())) {
          ZipFile jar = new ZipFile(path.toFile());
          jars.add(jar);
          jar.stream().forEach(entry -> homes.put(entry.getName(), jar));
        }
      }
      return follow(homes);
    } finally {
      for (ZipFile jar : jars) {
        jar.close();
      }
    }
  }

  private static Set<String> follow(Map<String, ZipFile> homes) throws IOException {
    Deque<String> open = new ArrayDeque<>();
    homes.keySet().stream()
        .filter(name -> name.startsWith("org/headroom/") && name.endsWith(".class"))
        .forEach(open::add);
    Set<String> seen = new HashSet<>(open);
    Set<String> missing = new TreeSet<>();
    while (!open.isEmpty()) {
      String user = open.pop();
      ZipFile jar = homes.get(user);
      if (Path.of(jar.getName()).getFileName().toString().startsWith(PLATFORM)) {
        continue;
      }
      for (String used : references(jar.getInputStream(jar.getEntry(user)))) {
        if (!seen.add(used)) {
          continue;
        }
        if (homes.containsKey(used)) {
          open.add(used);
        } else if (ClassLoader.getPlatformClassLoader().getResource(used) == null
            && UNUSED.stream().noneMatch(used::startsWith)) {
          missing.add(used + ", for " + user);
        }
      }
    }
    return missing;
  }

  /** The classes in a class file's constant pool, as names of files. */
  private static List<String> references(InputStream classFile) throws IOException {
    try (DataInputStream in = new DataInputStream(new BufferedInputStream(classFile))) {
      in.skipNBytes(8);
      String[] texts = new String[in.readUnsignedShort()];
      List<Integer> classes = new ArrayList<>();
      for (int entry = 1; entry < texts.length; entry++) {
        switch (in.readUnsignedByte()) {
          case 1 -> texts[entry] = in.readUTF();
          case 7 -> classes.add(in.readUnsignedShort());
          case 8, 16, 19, 20 -> in.skipNBytes(2);
          case 15 -> in.skipNBytes(3);
          case 5, 6 -> {
            in.skipNBytes(8);
            entry++;
          }
          default -> in.skipNBytes(4);
        }
      }
      return classes.stream()
          .map(entry -> texts[entry].replaceAll("^\\[+L(.*);$", "$1"))
          .filter(name -> !name.startsWith("["))
          .map(name -> name + ".class")
          .toList();
    }
  }
}
