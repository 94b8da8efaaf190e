package org.headroom.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.core.support.InputException;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.Setting;
import org.headroom.model.network.Network;

/** Damaged input gives a model that saves and loads, or a message that names a file. */
@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class DamagedInputTest {
  private static final List<String> PIECES =
      List.of(
          "\"",
          "'",
          ",",
          ";",
          "\n",
          "\r",
          " ",
          "\t",
          "-",
          "0",
          "1",
          "2",
          ".",
          "1,500",
          "1e999",
          "1e-999",
          "99999999999",
          "NaN",
          "inf",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "&",
          "&#0;",
          "\\u0000",
          "#",
          "\0",
          "\u0001",
          "\uffff",
          "é",
          "=",
          "null",
          "%",
          "");
  private static final Pattern TOKEN = Pattern.compile("[\\w.]+|\\W");

  private Path folder;

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("mutation");
  }

  @AfterProperty
  void deleteFolder() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  @Property(seed = "1")
  void tables(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Network model = Scratch.load(Samples.MODEL);
    List<Object> tables = new ArrayList<>();
    for (String name : Exporter.tableNames()) {
      StringBuilder csv = new StringBuilder();
      Exporter.write(model, name, csv);
      tables.add(csv.toString());
    }
    int victim = random.nextInt(tables.size());
    tables.set(victim, mutated(tables.get(victim).toString(), random));
    survives(tables.toArray());
  }

  @Property(seed = "2")
  void subscribersAndMatrices(@ForAll long seed) {
    survives(Scratch.LINKS, mutated(Samples.SUBSCRIBERS, new Random(seed)));
    survives(Scratch.LINKS, mutated(Samples.MATRIX, new Random(seed)));
    survives(mutated(Scratch.LINKS, new Random(seed)));
  }

  @Property(seed = "3")
  void graphs(@ForAll long seed) {
    survives(mutated(Samples.GRAPHML, new Random(seed)));
    survives(mutated(Samples.GML, new Random(seed)));
  }

  @Property(seed = "4")
  void libreQos(@ForAll long seed) {
    survives(mutated(Samples.SITES, new Random(seed)), Samples.DEVICES);
    survives(Samples.SITES, mutated(Samples.DEVICES, new Random(seed)));
  }

  @Property(seed = "5")
  void repetita(@ForAll long seed) {
    survives(mutated(Samples.GRAPH, new Random(seed)), Samples.DEMANDS);
    survives(Samples.GRAPH, mutated(Samples.DEMANDS, new Random(seed)));
  }

  @Property(seed = "6")
  void net2Plan(@ForAll long seed) {
    survives(mutated(Samples.PLAN, new Random(seed)));
  }

  @Property(seed = "7", tries = 25)
  void workbooks(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Path book = folder.resolve("book.xlsx");
    if (!Files.exists(book)) {
      Exporter.write(Scratch.load(Samples.MODEL), book, null);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile zip = new ZipFile(book.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      int victim = random.nextInt(zip.size());
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String part = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write((victim-- == 0 ? mutated(part, random) : part).getBytes(StandardCharsets.UTF_8));
      }
    }
    survives((Object) bytes.toByteArray());
    byte[] flipped = Files.readAllBytes(book);
    flipped[random.nextInt(flipped.length)] ^= (byte) (1 + random.nextInt(255));
    survives((Object) flipped);
  }

  private void survives(Object... inputs) {
    ImportOptions options =
        Scratch.with(Setting.TRAFFIC_EACH, "1M")
            .with(Setting.UNIT, "Mbit/s")
            .with(Setting.DUPLEX, inputs.length == 1);
    Importer.Imported imported;
    try {
      imported = new Scratch(folder).read(options, inputs);
    } catch (InputException e) {
      assertTrue(e.getMessage().startsWith(folder.toString()), e.getMessage());
      assertFalse(e.getMessage().contains("Exception"), e.getMessage());
      return;
    }
    String saved = Scratch.saved(imported.network());
    assertEquals(saved, Scratch.saved(EcoreUtil.copy(Scratch.load(saved))));
    assertTrue(
        imported.valid() || !imported.summary().lines(ImportSummary.Section.MISSING).isEmpty());
  }

  /** Replaces, inserts, swaps or drops a few words and signs. */
  private static String mutated(String text, Random random) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int at = random.nextInt(tokens.size());
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(4)) {
        case 0 -> tokens.set(at, piece);
        case 1 -> tokens.add(at, piece);
        case 2 -> tokens.set(at, tokens.get(random.nextInt(tokens.size())));
        default -> tokens.subList(at, Math.min(tokens.size(), at + 1 + random.nextInt(8))).clear();
      }
    }
    return String.join("", tokens);
  }
}
