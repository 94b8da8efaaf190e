package org.headroom.exchange;

import static org.headroom.exchange.Scratch.find;
import static org.headroom.exchange.Scratch.says;
import static org.headroom.exchange.Scratch.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.Setting;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.network.Subscribers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest {
  private Scratch scratch;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @Test
  void graphSpeedsComeFromLabelsOnlyWhereTheyAreCertain() {
    Importer.Imported imported = scratch.read(Samples.GRAPHML);
    assertEquals(40e9, find(imported, Link.class, "Port_1-Old_Town").getCapacity().value());
    assertEquals(48 * 51.84e6, find(imported, Link.class, "Old_Town-Port_2").getCapacity().value());
    assertFalse(imported.valid());
    says(imported, "(--default-capacity): 2 (Port_1-Port_2, Port_2-Port_1)");
    says(imported, "links from a node to itself: 1");
    assertTrue(scratch.read(with(Setting.DEFAULT_CAPACITY, "1G"), Samples.GRAPHML).valid());
    scratch.refuses("\"Port\" names 2 sites", Samples.GRAPHML, "id,site,accessRate\na,Port,1M\n");
  }

  @Test
  void gravityIsProportionalToTheCapacitiesAtBothEnds() {
    Importer.Imported imported = scratch.read(with(Setting.GRAVITY, "38 Mbit/s"), Samples.GML);
    assertEquals(-3, find(imported, Node.class, "R&D").getLatitude().value());
    // Masses 3, 4 and 1 give the products 12, 3 and 4, each in both directions.
    assertEquals(12e6, find(imported, Flows.class, "R_D_to_São_João").getTraffic().value());
    assertEquals(3e6, find(imported, Flows.class, "Кут_to_R_D").getTraffic().value());
    assertEquals(6, imported.network().getClasses().size());
    assertTrue(imported.valid());
  }

  @Test
  void aCircuitIsOneSubscriberAndLeavesItsAddressesBehind() {
    Importer.Imported imported =
        scratch.read(with(Setting.TRAFFIC_EACH, "1M"), Samples.DEVICES, Samples.SITES);
    assertTrue(imported.valid());
    assertEquals(2, imported.network().getClasses().size());
    assertEquals(1e8, find(imported, Subscribers.class, "c1").getAccessRate().value());
    assertEquals("Ridge", find(imported, Subscribers.class, "c2").getTo().getId());
    assertEquals("Ridge", find(imported, Link.class, "AP 1_backhaul").getFrom().getId());
    String written = Scratch.saved(imported.network()) + imported.summary().text();
    assertFalse(Pattern.compile("Road|192\\.0|02:00|router").matcher(written).find(), written);
    scratch.refuses("--traffic-each", Samples.DEVICES, Samples.SITES);
    scratch.refuses(
        "in1:4: error: the circuit \"c1\" has another parent in line 3",
        with(Setting.TRAFFIC_EACH, "1M"),
        Samples.DEVICES.replace("camera,AP 1", "camera,Vale"),
        Samples.SITES);
    scratch.refuses(
        "in1:5: error: this row has 18 cells",
        with(Setting.TRAFFIC_EACH, "1M"),
        Samples.DEVICES.replace("0.5,0.5,12.5,2.5", "1,5,1,5,12,5,2,5"),
        Samples.SITES);
    scratch.refuses(
        "They belong under \"children\"", Samples.SITES.replaceFirst("children", "childs"));
  }

  @Test
  void uploadReversesTheTreeAndTakesTheOtherRates() {
    ImportOptions options =
        with(Setting.TRAFFIC_EACH, "1M").with(Setting.UPLOAD, true).with(Setting.UPSTREAM, "2G");
    Importer.Imported imported = scratch.read(options, Samples.DEVICES, Samples.SITES);
    assertTrue(imported.valid());
    assertEquals(20e6, find(imported, Subscribers.class, "c1").getAccessRate().value());
    assertEquals("Internet", find(imported, Subscribers.class, "c1").getTo().getId());
    assertEquals(50e6, find(imported, Link.class, "AP 1_backhaul").getCapacity().value());
    assertEquals(2e9, find(imported, Link.class, "upstream").getCapacity().value());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID,AP,MAC,Hostname,IPv4,IPv6,Download,Upload\nc,AP 1,,h,,,25,5",
        "ID,AP,MAC,Hostname,IPv4,IPv6,Download Min,Upload Min,Download Max,Upload Max\nc,AP 1,,h,,,2,1,25,5",
        "Circuit ID,Circuit Name,Device ID,Device Name,Parent Node,MAC,IPv4,IPv6,Download Min,Upload Min,Download Max,Upload Max,Comment\nc,n,1,d,AP 1,,,,2,1,25,5,",
        "circuit_id,circuit_name,device_id,device_name,parent_node,parent_node_id,id,mac,ipv4,ipv6,download_min_mbps,upload_min_mbps,download_max_mbps,upload_max_mbps,comment,sqm\nc,n,1,d,Vale,,k1,,,,2,1,25,5",
        "Circuit ID,Circuit Name,Device ID,Device Name,Parent Node,Parent Node ID,Anchor Node ID,MAC,IPv4,IPv6,Download Min Mbps,Upload Min Mbps,Download Max Mbps,Upload Max Mbps,Comment\nc,n,1,d,AP 1,,,,2,1,25,5,,,"
      })
  void everyVersionOfTheSubscriberListReadsAlike(String list) {
    Subscribers circuit =
        find(
            scratch.read(with(Setting.TRAFFIC_EACH, "1M"), Samples.SITES, list),
            Subscribers.class,
            "c");
    assertEquals(25e6, circuit.getAccessRate().value());
    assertEquals("AP 1", circuit.getTo().getId());
  }

  @Test
  void sitesMayComeAsTablesOrNotAtAll() {
    Importer.Imported old =
        scratch.read(
            "AP,Max Download,Max Upload,Parent Site\nAP 1,200,50,Ridge\n",
            "Site,Max Download,Max Upload\nRidge,900,900\n");
    assertEquals("Ridge", find(old, Link.class, "AP 1_backhaul").getFrom().getId());
    scratch.refuses(
        "its own ancestor",
        "Site Name,Download Mbps,Upload Mbps,Parent Site Name\na,1,1,b\nb,1,1,a\n");
    scratch.refuses("--upstream", with(Setting.TRAFFIC_EACH, "1M"), "{}", Samples.DEVICES);
    Importer.Imported flat =
        scratch.read(
            with(Setting.TRAFFIC_EACH, "1M").with(Setting.UPSTREAM, "1G"), "{}", Samples.DEVICES);
    assertEquals("2 sites, 1 link, 2 groups", flat.contents());
  }

  @Test
  void repetitaKeepsLabelsAndWeights() {
    Importer.Imported imported = scratch.read(Samples.DEMANDS, Samples.GRAPH);
    assertEquals(30, find(imported, Link.class, "e2").getMetric().value());
    assertEquals(2.5e9, find(imported, Link.class, "e2").getCapacity().value());
    assertEquals("e1", find(imported, Link.class, "e0").getTwin().getId());
    assertEquals(4.2e6, find(imported, Flows.class, "d0").getTraffic().value());
    assertEquals("3 sites, 3 links, 2 groups", imported.contents());
    says(imported, "to itself, which cross no link: 1 (d1)");
    scratch.refuses(
        "the file ends after 3", Samples.GRAPH, Samples.DEMANDS.replace("DEMANDS 3", "DEMANDS 4"));
    scratch.refuses(
        "in2:5: error: there are more rows",
        Samples.GRAPH,
        Samples.DEMANDS.replace("DEMANDS 3", "DEMANDS 2"));
    scratch.refuses("\"3\" is no node", Samples.GRAPH, Samples.DEMANDS.replace("0 2", "0 3"));
  }

  @Test
  void net2PlanKeepsItsRoutesAndSplits() {
    scratch.refuses("--unit", Samples.PLAN);
    ImportOptions unit = with(Setting.UNIT, "Mbit/s");
    Importer.Imported imported = scratch.read(unit, Samples.PLAN);
    assertTrue(imported.valid());
    assertEquals(
        List.of("6 Mbit/s: A-B B-C", "2 Mbit/s: A-B B-C", "6 Mbit/s: A-C"),
        imported.network().getClasses().stream()
            .map(
                each ->
                    ((Flows) each).getTraffic()
                        + ": "
                        + each.getRoute().stream()
                            .map(Link::getId)
                            .collect(Collectors.joining(" ")))
            .toList());
    assertEquals(40e9, find(imported, Link.class, "A-C").getCapacity().value());
    assertEquals(List.of("srg_12"), find(imported, Link.class, "A-C").getRiskGroups());
    assertEquals(
        Scratch.saved(imported.network()),
        Scratch.saved(
            scratch.read(unit, Scratch.saved(imported.network()), Samples.PLAN).network()));
    scratch.refuses(
        "up to version 6", unit, Samples.PLAN.replace("version=\"6\"", "version=\"7\""));
    scratch.refuses(
        "short of its egress",
        unit,
        Samples.PLAN.replace("splittingRatio=\"1.0\"", "splittingRatio=\"0\""));
  }

  @Test
  void theOldestNet2PlanSchemaCountsNodesByPosition() {
    String plan =
        """
        <network><physicalTopology><node name="A"/><node name="B"/>
        <link originNodeId="1" destinationNodeId="0" linkCapacityInErlangs="50"/></physicalTopology>
        <demandSet><demandEntry ingressNodeId="1" egressNodeId="0" offeredTrafficInErlangs="7"/></demandSet></network>
        """;
    Importer.Imported imported = scratch.read(with(Setting.UNIT, "Gbit/s"), plan);
    assertEquals(50e9, find(imported, Link.class, "B-A").getCapacity().value());
    assertEquals(7e9, find(imported, Flows.class, "B_to_A").getTraffic().value());
  }
}
