package org.headroom.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.network.Subscribers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final String HOURS_AND_SECTORS =
      """
      <headroom:Network xmlns:headroom="urn:headroom:network:1" name="n" currency="EUR">
        <defaults meanSize="5 MB" minThroughput="80 %" testSpeed="80 %" minPassRate="80 %" rtt="20 ms" profile="homes" growth="10 %"/>
        <profile id="homes" hours="45 30 20 15 12 14 20 30 38 42 45 48 52 52 54 58 65 72 80 88 96 100 90 65"/>
        <node id="pop"/>
        <node id="hill"/>
        <node id="farms"/>
        <link id="backhaul" from="pop" to="hill" capacity="1 Gbit/s" reserved="150 Mbit/s"/>
        <link id="north" from="hill" to="farms" capacity="200 Mbit/s" sector="true"/>
        <subscribers id="far" from="pop" to="farms" count="3" accessRate="50 Mbit/s" trafficEach="2 Mbit/s" testSpeed="20 Mbit/s"
            minPassRate="90 %" rtt="30 ms" radioRate="40 Mbit/s" profile="homes" growth="-5 %"/>
        <flows id="f" from="pop" to="farms" traffic="2 Mbit/s" radioRate="40 Mbit/s" growth="20 %"/>
        <population id="p" from="pop" to="farms" count="3" thinkTime="20 s" radioRate="60 Mbit/s"/>
      </headroom:Network>
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"tables", "book.xlsx"})
  void exportThenImportLosesNothing(String target) throws IOException {
    List<Network> models =
        new ArrayList<>(List.of(Scratch.load(Samples.MODEL), Scratch.load(HOURS_AND_SECTORS)));
    try (Stream<Path> examples = Files.list(Path.of("../../examples"))) {
      examples
          .filter(file -> file.toString().endsWith(".headroom"))
          .map(ModelFiles::load)
          .forEach(models::add);
    }
    // One target for all: no table of an earlier export may come back.
    for (Network model : models) {
      Exporter.write(model, folder.resolve(target), null);
      Importer.Imported back = new Scratch(folder).read(folder.resolve(target));
      assertEquals(Scratch.saved(EcoreUtil.copy(model)), Scratch.saved(back.network()));
      assertTrue(back.valid(), back.summary().text());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tables", "book.xlsx"})
  void importingAModelsOwnExportChangesNoByte(String target) {
    Exporter.write(Scratch.load(Samples.MODEL), folder.resolve(target), null);
    Importer.Imported updated = new Scratch(folder).read(Samples.MODEL, folder.resolve(target));
    assertEquals(Samples.MODEL, Scratch.saved(updated.network()));
    Scratch.says(updated, "Changed\n  no site, link or group");
  }

  @Test
  void formulasStayText() throws IOException {
    StringBuilder csv = new StringBuilder();
    Exporter.write(Scratch.load(Samples.MODEL), "nodes", csv);
    assertTrue(csv.toString().contains("pop,\"'=HYPERLINK(\"\"x\"\")\",-40.5,"), csv.toString());

    Path book = folder.resolve("book.xlsx");
    Exporter.write(Scratch.load(Samples.MODEL), book, "nodes");
    try (ZipFile zip = new ZipFile(book.toFile())) {
      String sheet =
          new String(
              zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
              StandardCharsets.UTF_8);
      assertTrue(sheet.contains("=HYPERLINK"));
      assertFalse(sheet.contains("<f>") || sheet.contains("<b>"), sheet);
    }
  }

  @Test
  void cellsAreReadAsTheSpreadsheetShowsThem() throws IOException {
    Scratch scratch = new Scratch(folder);
    Importer.Imported imported = scratch.read(Scratch.LINKS, book(sheet -> {}));
    Subscribers row = Scratch.find(imported, Subscribers.class, "00042");
    assertEquals(1.125e6, row.getAccessRate().value());
    assertEquals(0.3e6, row.getTrafficEach().value());
    assertEquals("80 %", row.getMinThroughput().text());
    Scratch.says(imported, "sheets without a known header (--kind): 1");

    scratch.refuses(
        "in2[May]:4: error: accessRate \"2026-05-01\"",
        Scratch.LINKS,
        book(
            sheet -> {
              sheet.value(3, 2, LocalDate.of(2026, 5, 1));
              sheet.style(3, 2).format("d-mmm").set();
            }));
    scratch.refuses(
        "is a formula that was saved without its result",
        Scratch.LINKS,
        book(sheet -> sheet.formula(3, 3, "C4/10")));
  }

  private static byte[] book(Consumer<Worksheet> change) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", null)) {
      book.newWorksheet("Notes").value(0, 0, "Ask accounts for June");
      Worksheet sheet = book.newWorksheet("May");
      sheet.value(0, 0, "Subscribers in May");
      List<String> titles =
          List.of("Customer", "Site", "Plan\n(Mbit/s)", "Usage (Mbit/s)", "Min throughput");
      titles.forEach(title -> sheet.value(2, titles.indexOf(title), title));
      sheet.value(3, 0, 42);
      sheet.style(3, 0).format("00000").set();
      sheet.value(3, 1, "hill");
      sheet.value(3, 2, 1.125);
      sheet.value(3, 3, 0.1 + 0.2);
      sheet.value(3, 4, 0.8);
      sheet.style(3, 4).format("0%").set();
      change.accept(sheet);
    }
    return out.toByteArray();
  }
}
