package org.headroom.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.headroom.core.Progress;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.Setting;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Subscribers;
import org.headroom.model.quantity.Rate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published files, with the counts that their list of sources gives. */
class PublicDataTest {
  private static final Path DATA = Path.of("../../../shared/data");

  @BeforeEach
  void needsTheFiles() {
    assumeTrue(
        Files.isDirectory(DATA), "skipped: the public data files are not beside this checkout");
  }

  @ParameterizedTest
  @CsvSource({
    "topohub/south_america_nosc.gml, 174, 217, 0, 217",
    "zoo-gml/Carnet.gml, 44, 43, 0, 0",
    "zoo-gml/Kdl.gml, 754, 899, 0, 899",
    "zoo-gml/Ntt.gml, 47, 216, 0, 8",
    "zoo-gml/Uran.gml, 24, 24, 0, 0",
    "zoo-graphml/Abilene.graphml, 11, 14, 0, 0",
    "zoo-graphml/Amres.graphml, 25, 24, 0, 0",
    "zoo-graphml/Carnet.graphml, 44, 43, 0, 0",
    "zoo-graphml/Forthnet.graphml, 62, 62, 0, 59",
    "zoo-graphml/Iij.graphml, 37, 66, 0, 0",
    "zoo-graphml/Interoute.graphml, 110, 158, 2, 156",
    "zoo-graphml/Kdl.graphml, 754, 899, 0, 899",
    "zoo-graphml/Rediris.graphml, 19, 32, 0, 0",
    "zoo-graphml/Renam.graphml, 5, 4, 0, 1"
  })
  void graphs(String file, int nodes, int edges, int loops, int unknownSpeeds) {
    Rate marker = Rate.of("123 bit/s");
    Importer.Imported imported = read(Scratch.with(Setting.DEFAULT_CAPACITY, marker.text()), file);
    Scratch.says(imported, nodes + " sites, " + edges + " links");
    assertEquals(nodes, imported.network().getNodes().size());
    assertEquals(2 * (edges - loops), imported.network().getLinks().size());
    assertEquals(
        2L * unknownSpeeds,
        imported.network().getLinks().stream()
            .filter(link -> marker.equals(link.getCapacity()))
            .count());
  }

  @ParameterizedTest
  @CsvSource({
    "v1.4, v1.4, 10, 1150",
    "v2.1, v2.1, 10, 715",
    "v2.2, v2.2, 10, 715",
    "v2.1, 2026-01-sqm, 14, 1515"
  })
  void libreQos(String sites, String devices, int circuits, double megabits) {
    Importer.Imported imported =
        read(
            Scratch.with(Setting.TRAFFIC_EACH, "0.5M"),
            "libreqos/" + sites + "/network.example.json",
            "libreqos/" + devices + "/ShapedDevices.example.csv");
    assertEquals("12 sites, 11 links, " + circuits + " groups", imported.contents());
    assertEquals(
        megabits * 1e6,
        imported.network().getClasses().stream()
            .mapToDouble(each -> ((Subscribers) each).getAccessRate().value())
            .sum());
    assertEquals(
        "v2.2".equals(devices), imported.summary().text().contains("contradict the header"));
  }

  @Test
  void libreQosSitesAsATable() {
    assertEquals(
        "4 sites, 3 links, 0 groups",
        read(new ImportOptions(), "libreqos/v2.2/manualNetwork.template.csv").contents());
  }

  @ParameterizedTest
  @CsvSource({
    "Rediris, Rediris.0000, 19, 64, 342, 26014937, 0",
    "rf1239_real_hard, rf1239_real_hard.0000, 315, 1944, 98910, 476940602, 0",
    "rf1755_real_hard, rf1755_real_hard, 87, 322, 7527, 109956807, 86"
  })
  void repetita(
      String graph,
      String demands,
      int nodes,
      int links,
      int count,
      long kilobits,
      int selfDemands) {
    Importer.Imported imported =
        read(
            new ImportOptions(),
            "repetita/" + graph + ".graph",
            "repetita/" + demands + ".demands");
    assertEquals(nodes, imported.network().getNodes().size());
    assertEquals(links, imported.network().getLinks().size());
    assertEquals(count - selfDemands, imported.network().getClasses().size());
    Scratch.says(imported, Units.count(count) + " demands, " + kilobits + " kbit/s");
  }

  @ParameterizedTest
  @CsvSource({
    "example7nodes_ipOverWDM, , 7, 130, 42, 10000",
    // Each of these demands of 100 occupies one of a link's 40 slots.
    "example7nodes_ipOverWDM, WDM, 7, 16, 130, 130",
    "internet2_N9_E26_withTraffic, , 9, 26, 72, 999.996",
    "niw_example7nodes_ip, , 9, 30, 42, 100"
  })
  void net2Plan(String file, String layer, int nodes, int links, int demands, double gigabits) {
    Importer.Imported imported =
        read(
            Scratch.with(Setting.UNIT, "Gbit/s").with(Setting.LAYER, layer),
            "net2plan/" + file + ".n2p");
    Scratch.says(imported, nodes + " sites, " + links + " directed links, " + demands + " demands");
    assertEquals(links, imported.network().getLinks().size());
    double total =
        imported.network().getClasses().stream()
            .mapToDouble(each -> ((Flows) each).getTraffic().value())
            .sum();
    assertEquals(gigabits * 1e9, total, 1);
  }

  private static Importer.Imported read(ImportOptions options, String... files) {
    Importer.Imported imported =
        Importer.read(Stream.of(files).map(DATA::resolve).toList(), options, Progress.NONE);
    assertTrue(imported.valid(), imported.summary().text());
    return imported;
  }
}
