package org.headroom.exchange.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.headroom.exchange.Importer;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.input.Imports;
import org.junit.jupiter.api.Test;

class GraphsTest extends Imports {
  private static final String WEIGHTED =
      """
      Creator "x" graph [ node [ id 0 label "Z&uuml;rich &yuml;&AElig;&x;" ] node [ id 1 label "B" ]
      directed 1 edge [ source 0 target 1 capacity "1G" weight 7 ]
      edge [ source 1 target 0 capacity "1G" weight 2 ] ]
      """;

  @Test
  void aYedDrawingIsReadAsItIsDrawn() {
    String drawing =
        """
        <graphml xmlns:y="y"><key id="n" for="node" yfiles.type="nodegraphics"/>
        <key id="e" for="edge" yfiles.type="edgegraphics"/><graph edgedefault="directed">
        <node id="g"><graph>%s%s</graph></node>%s%s%s%s</graph></graphml>
        """
            .formatted(
                node("a", "Core"),
                node("b", "Hill"),
                node("c", "Mill"),
                edge("a", "b", "none", "fibre, 2 x 10G"),
                edge("c", "b", "standard", "300 Mbps"),
                edge("a", "c", "none", "300 m"));
    Importer.Imported imported = read(drawing);
    assertEquals(
        List.of(
            "Core>Hill 20000", "Hill>Core 20000", "Hill>Mill 300", "Core>Mill ?", "Mill>Core ?"),
        links(imported));
    assertEquals(3, imported.network().getNodes().size());
    assertEquals(25, imported.network().getNodes().get(0).getX().value());
    holds(warnings(imported), "1 edge has one arrow", "--duplex");
    set(Setting.DUPLEX, "on");
    assertEquals(6, links(read(drawing)).size());
  }

  @Test
  void theGmlOfYedHasItsArrowsInItsGraphics() {
    assertEquals(
        List.of("A>B 1000", "B>A 1000"),
        links(
            read(
                """
                Creator "yFiles"
                graph [ directed 1 node [ id 0 label "A" graphics [ x 1.0 y 2.0 ] ] node [ id 1 label "B" ]
                edge [ source 0 target 1 label "1G" graphics [ fill "#000000" ] ] ]
                """)));
  }

  @Test
  void weightsAreMetricsWithAWarning() {
    Importer.Imported imported = read(WEIGHTED);
    assertEquals("Zürich ÿÆ&x;", imported.network().getNodes().get(0).getId());
    assertEquals(7, imported.network().getLinks().get(0).getMetric().value());
    holds(warnings(imported), "weight is their routing metric");
    Importer.Imported zero = read(WEIGHTED.replace("weight 2", "weight 0"));
    assertNull(zero.network().getLinks().get(0).getMetric());
    holds(warnings(zero), "not their routing metric");
  }

  @Test
  void nodeLinkJsonHasEdgesOrLinks() {
    assertEquals(
        List.of("0_1>B 40"),
        links(
            read(
                """
                {"edges": [{"source": [0, 1], "target": "B", "capacity_mbps": 40, "key": 0}],
                 "directed": true, "graph": {}, "nodes": [{"id": [0, 1]}, {"id": "B", "size": NaN}]}
                """)));
    assertEquals(
        List.of("B>A 1000", "A>B 1000"),
        links(
            read(
                """
                {"nodes": [{"name": "A"}, {"name": "B"}], "links": [{"source": 1, "target": 0, "bandwidth": "1G"}]}
                """)));
  }

  @Test
  void allBadEdgesAreNamed() {
    holds(
        refusal(WEIGHTED.replace("target 1", "target 8").replace("target 0", "target 9")),
        "in1:2: error",
        "in1:3: error");
  }

  private static String node(String id, String label) {
    return "<node id='%s'><data key='n'><y:ShapeNode><y:Geometry x='10' y='0' width='30' height='30'/><y:NodeLabel>%s<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>"
        .formatted(id, label);
  }

  private static String edge(String from, String to, String arrowAtSource, String label) {
    return "<edge source='%s' target='%s'><data key='e'><y:PolyLineEdge><y:Arrows source='%s' target='none'/><y:EdgeLabel>%s</y:EdgeLabel></y:PolyLineEdge></data></edge>"
        .formatted(from, to, arrowAtSource, label);
  }
}
