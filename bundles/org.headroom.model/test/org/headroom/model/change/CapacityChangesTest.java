package org.headroom.model.change;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.headroom.model.Models;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.junit.jupiter.api.Test;

class CapacityChangesTest {
  private static final String TEXT =
      Models.file(
          """
          <module capacity='0.4G' cost='1'/><node id='mast'/><node id='farms'/>
          <link id='north' from='mast' to='farms' capacity='300M' sector='true'/>
          <link id='south' capacity='100M' sector='true'/>
          <flows id='near' route='north' traffic='1M' radioRate='300M'/>
          <flows id='mid' from='mast' to='farms' traffic='1M' radioRate='150M'/>
          <flows id='far' route='north' traffic='1M' radioRate='25M'/>
          <flows id='other' route='south' traffic='1M' radioRate='20M'/>""");

  @Test
  void radioRatesScaleWithTheirSector() throws IOException {
    Network network = Models.load(TEXT);
    List<Link> links = network.getLinks();
    List<AttributeChange> changes =
        CapacityChanges.of(network, Map.of(links.get(0), 4e8, links.get(1), 1e8));
    assertEquals(TEXT, Models.text(network));
    changes.forEach(AttributeChange::apply);
    assertEquals(
        TEXT.replace("300M", "0.4G").replace("150M", "200 Mbit/s").replace("25M", "33.3334 Mbit/s"),
        Models.text(network));
  }
}
