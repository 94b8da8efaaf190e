package org.headroom.exchange.libreqos;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.headroom.exchange.Importer;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.input.Imports;
import org.headroom.model.network.Subscribers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LibreQosTest extends Imports {
  private static final String SITES =
      """
      {"Ridge": {"downloadBandwidthMbps": 800, "uploadBandwidthMbps": 80, "children": {
         "k1": {"downloadBandwidthMbps": 0, "name": "North"}, "South": {}}},
       "Vale": {"downloadBandwidthMbps": 0}}
      """;
  private static final String HEADER =
      "Circuit ID,Circuit Name,Device ID,Device Name,Parent Node,MAC,IPv4,IPv6,Download Min Mbps,Upload Min Mbps,Download Max Mbps,Upload Max Mbps,Comment\n";

  @BeforeEach
  void giveWhatTheFilesLack() {
    set(Setting.TRAFFIC_EACH, "1M");
    set(Setting.UPSTREAM, "2G");
  }

  @Test
  void aSiteWithoutARateHasItsParents() {
    Importer.Imported imported = read(SITES);
    assertEquals(
        List.of(
            "Internet>Shaper 2000",
            "Shaper>Ridge 800",
            "Ridge>k1 800",
            "Ridge>South 800",
            "Shaper>Vale 2000"),
        links(imported));
    holds(warnings(imported), "have their parent's", "3 (k1, South, Vale)");
    holds(refusal("{\"scripts\": {}}"), "Is this the network.json");
  }

  @Test
  void bothDirectionsHaveTheirOwnRates() {
    set(Setting.BOTH_DIRECTIONS, "on");
    Importer.Imported imported = read(SITES, HEADER + "7,,1,,South,,,,1,1,50,10,\n");
    assertEquals(
        List.of("Shaper>Ridge 800", "Ridge>Shaper 80", "Ridge>k1 800", "k1>Ridge 80"),
        links(imported).subList(2, 6));
    Subscribers up = (Subscribers) imported.network().getClasses().get(1);
    assertEquals("7_up South", up.getId() + " " + up.getFrom().getId());
    assertEquals(10e6, up.getAccessRate().value());
    assertEquals(0.2e6, up.getTrafficEach().value());
    assertTrue(imported.valid(), imported.summary().text());
  }

  @Test
  void parentsMayBeAliasesOrGone() {
    Importer.Imported imported =
        read(SITES, HEADER + circuit(1, "North", "50") + circuit(2, "Old mast", "50"));
    assertEquals(List.of("k1", "Shaper"), sites(imported));
    holds(warnings(imported), "\"Old mast\"", "cross only the upstream link");
  }

  @Test
  void parentsWithoutAFileOfSitesAreAWarning() {
    holds(warnings(read(HEADER + circuit(1, "North", "50"))), "Name network.json too");
  }

  @Test
  void theHeaderMayBeMissing() {
    Importer.Imported imported =
        read(SITES, "#from billing\n" + circuit(1, "Vale", "50") + circuit(2, "South", "50"));
    assertEquals(List.of("Vale", "South"), sites(imported));
    holds(warnings(imported), "has no header");
  }

  @Test
  void allBadCircuitsAreNamed() {
    holds(
        refusal(SITES, HEADER + circuit(1, "Vale", "fast") + circuit(2, "Vale", "0")),
        "in2:2: error",
        "in2:3: error");
  }

  private static String circuit(int id, String parent, String rate) {
    return id + ",n," + id + ",d," + parent + ",,192.0.2.1,,1,1," + rate + ",10,\n";
  }

  private static List<String> sites(Importer.Imported imported) {
    return imported.network().getClasses().stream().map(each -> each.getTo().getId()).toList();
  }
}
