package org.headroom.exchange;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.Setting;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Subscribers;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Rate;
import org.junit.jupiter.api.DynamicTest;

/**
 * An import and its right result, as the files in test/tables write them. Their README explains.
 */
record TableCase(String name, List<String> lines) {
  private static final String LINKS = "from,to,capacity // Core,Hill,1G // Hill,Mill,200M";

  static Stream<DynamicTest> allIn(Path file, Path scratch) throws IOException {
    return Stream.of(Files.readString(file).strip().split("\\R\\R+"))
        .map(block -> block.lines().toList())
        .map(lines -> new TableCase(lines.get(0), lines.subList(1, lines.size())))
        .map(
            each ->
                DynamicTest.dynamicTest(
                    each.name, () -> each.run(Files.createTempDirectory(scratch, "case"))));
  }

  private void run(Path folder) throws IOException {
    Map<String, String> tables = new LinkedHashMap<>();
    ImportOptions options = new ImportOptions();
    for (String line : lines) {
      String[] parts = line.split(" +", 2);
      if ("+links".equals(line)) {
        tables.put("links.csv", LINKS);
      } else if (parts[0].endsWith(".csv")) {
        tables.put(parts[0], parts[1]);
      } else if (line.startsWith("--")) {
        option(options, parts[0], parts.length > 1 ? parts[1] : "on");
      }
    }
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> table : tables.entrySet()) {
      files.add(
          Files.writeString(
              folder.resolve(table.getKey()), table.getValue().replace(" // ", "\n") + "\n"));
    }
    if (!expected("refuses").isEmpty()) {
      String error =
          assertThrows(
                  InputException.class, () -> Importer.read(files, options, Progress.NONE), name)
              .getMessage();
      expected("refuses").forEach(text -> assertTrue(error.contains(text), name + ": " + error));
    } else {
      check(assertDoesNotThrow(() -> Importer.read(files, options, Progress.NONE), name));
    }
  }

  private void check(Importer.Imported imported) {
    Network network = imported.network();
    String warnings = String.join("\n", imported.summary().lines(ImportSummary.Section.WARNINGS));
    String all = name + "\n" + imported.summary().text() + warnings + "\n";
    assertTrue(Stream.of("groups", "links", "ids").anyMatch(key -> !expected(key).isEmpty()), name);
    expected("groups")
        .forEach(
            text ->
                assertEquals(text, join(network.getClasses().stream().map(TableCase::group)), all));
    expected("links")
        .forEach(
            text ->
                assertEquals(text, join(network.getLinks().stream().map(TableCase::link)), all));
    expected("ids")
        .forEach(
            text ->
                assertEquals(text, join(network.getClasses().stream().map(Traffic::getId)), all));
    expected("says").forEach(text -> assertTrue(imported.summary().text().contains(text), all));
    expected("warns").forEach(text -> assertTrue(warnings.contains(text), all));
    assertEquals(expected("warns").isEmpty(), warnings.isEmpty(), all);
    assertEquals(
        expected("modules").stream().mapToInt(Integer::parseInt).sum(),
        network.getModules().size(),
        all);
    assertTrue(imported.valid(), all);
  }

  private List<String> expected(String key) {
    return lines.stream()
        .filter(line -> line.startsWith(key + " "))
        .map(line -> line.substring(key.length()).strip())
        .toList();
  }

  private static void option(ImportOptions options, String name, String value) {
    switch (name) {
      case "--column" -> options.withColumn(value);
      case "--kind" -> options.withKind(value);
      case "--where" -> options.withFilter(value);
      default ->
          options.with(
              Stream.of(Setting.values())
                  .filter(each -> each.option().equals(name))
                  .findFirst()
                  .orElseThrow(),
              value);
    }
  }

  private static String group(Traffic traffic) {
    String ends = traffic.getFrom().getId() + ">" + traffic.getTo().getId();
    if (traffic instanceof Flows flows) {
      return ends + " " + mega(flows.getTraffic());
    }
    Subscribers some = (Subscribers) traffic;
    return ends.replaceFirst("^Core>", "")
        + " "
        + (some.getCount() == null ? 1 : some.getCount().intValue())
        + "x"
        + mega(some.getAccessRate())
        + "@"
        + mega(some.getTrafficEach())
        + (some.getRadioRate() == null ? "" : "~" + mega(some.getRadioRate()));
  }

  private static String link(Link link) {
    return link.getFrom().getId()
        + (link.isSector() ? "~" : ">")
        + link.getTo().getId()
        + " "
        + mega(link.getCapacity())
        + (link.getMetric() == null ? "" : " m" + link.getMetric());
  }

  private static String mega(Rate rate) {
    return BigDecimal.valueOf(rate.value() / 1e6)
        .round(new MathContext(4))
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String join(Stream<String> parts) {
    return parts.collect(Collectors.joining(", "));
  }
}
