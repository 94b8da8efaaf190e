package org.headroom.exchange.sndlib;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.headroom.exchange.Importer;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.input.Imports;
import org.junit.jupiter.api.Test;

class SndlibTest extends Imports {
  private static final String NETWORK =
      """
      ?SNDlib native format; type: network; version: 1.0
      # NODE SECTION (a comment
      NODES (
        A ( 1.0 2.0 )
        B
      )
      LINKS (
        L1 ( A B ) 100.00 0.00 0.00 0.00 ( )
        L2 (B A) 0.00 0.00 0.00 0.00 ( 622.00 30.00 155.00 10.00 )
      )
      DEMANDS (
        D1 ( A B ) 2 25.00 UNLIMITED
      )
      ADMISSIBLE_PATHS (
        D1 (
          P_0 ( L1 )
        )
      )
      """;

  @Test
  void linksAreDuplexAndAnEmptyOneHasItsSmallestModule() {
    holds(refusal(NETWORK), "--unit");
    set(Setting.UNIT, "Mbit/s");
    Importer.Imported imported = read(NETWORK);
    assertEquals(List.of("A>B 100", "B>A 100", "B>A 155", "A>B 155"), links(imported));
    assertEquals(List.of("D1 50"), flows(imported));
    holds(warnings(imported), "smallest module", "L2");
    set(Setting.DEFAULT_CAPACITY, "1G");
    assertEquals("B>A 1000", links(read(NETWORK)).get(2));
  }

  @Test
  void aMatrixReplacesTheDemandsAndStatesItsUnit() {
    String matrix =
        """
        ?SNDlib native format; type: network; version: 1.0
        META (
          unit = MBITPERSEC
        )
        NODES (
          B
          A
        )
        LINKS ( )
        DEMANDS (
          B_A ( B A ) 1 7.0 UNLIMITED
        )
        """;
    assertEquals(List.of("B_A 7"), flows(read(matrix, NETWORK)));
  }

  @Test
  void faultsAreNamedTogether() {
    set(Setting.UNIT, "Mbit/s");
    holds(
        refusal(NETWORK.replace("100.00", "x").replace("(B A)", "(B Z)")),
        "in1:8: error",
        "in1:9: error");
    holds(refusal(NETWORK.substring(0, NETWORK.indexOf("UNLIMITED"))), "cut short");
    holds(refusal(NETWORK.replace("type: network", "type: solution")), "a solution");
  }
}
