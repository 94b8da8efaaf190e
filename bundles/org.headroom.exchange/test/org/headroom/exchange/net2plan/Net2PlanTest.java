package org.headroom.exchange.net2plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.headroom.exchange.Importer;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.input.Imports;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class Net2PlanTest extends Imports {
  private static final String DESIGN =
      """
      <network version="3"><node id="1" name="A"/><node id="2" name="B"/><node id="3" name="C"/>
      <layer id="0"><link id="10" originNodeId="1" destinationNodeId="2" capacity="10"/>
      <link id="11" originNodeId="1" destinationNodeId="3" capacity="10"/>
      <link id="12" originNodeId="3" destinationNodeId="2" capacity="10"/>
      <demand id="20" ingressNodeId="1" egressNodeId="2" offeredTraffic="4"/>%s</layer>%s</network>
      """;

  @BeforeEach
  void giveTheUnit() {
    set(Setting.UNIT, "Mbit/s");
  }

  @Test
  void riskGroupsNameLinksOfALayerOrNodes() {
    String groups =
        "<srg id='7'><link layerId='0' linkId='10'/><link layerId='1' linkId='11'/></srg><srg id='8' nodes='3'/>";
    assertEquals(
        List.of("[srg_7]", "[srg_8]", "[srg_8]"),
        read(DESIGN.formatted("", groups)).network().getLinks().stream()
            .map(link -> link.getRiskGroups().toString())
            .toList());
  }

  @Test
  void aBackupRouteTakesNoShareEvenIfItCarriesACopy() {
    String routes =
        """
        <route id="30" demandId="20" carriedTraffic="4" currentPath="10" backupRoutes="31"/>
        <route id="31" demandId="20" carriedTraffic="4" currentPath="11 12"/>
        """;
    Importer.Imported imported = read(DESIGN.formatted(routes, ""));
    assertEquals(List.of("A_to_B 4"), flows(imported));
    assertEquals("A-B", imported.network().getClasses().get(0).getRoute().get(0).getId());
  }

  @Test
  void aTrafficFileReplacesTheDemandsByNameOrByPosition() {
    String traffic =
        "<network>%s<demandEntry ingressNodeId='0' egressNodeId='1' offeredTrafficInErlangs='5'/></network>";
    String design = DESIGN.formatted("", "");
    Importer.Imported byPosition = read(traffic.formatted("<node/><node/><node/>"), design);
    assertEquals(List.of("A_to_B 5"), flows(byPosition));
    assertEquals(3, byPosition.network().getNodes().size());
    assertEquals(
        List.of("C_to_B 5"),
        flows(read(design, traffic.formatted("<node name='C'/><node name='B'/>"))));
    holds(refusal(design, traffic.formatted("<node/><node/>")), "for 2 nodes", "has 3");
  }
}
