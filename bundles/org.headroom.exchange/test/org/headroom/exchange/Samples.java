package org.headroom.exchange;

/** Small files of each format, written for these tests. */
final class Samples {
  static final String SUBSCRIBERS =
      """
      id,site,count,accessRate (Mbit/s),trafficEach
      fibre,hill,150,300,4 Mbit/s
      "farms, north",mill,12,2.5,250 kbit/s
      """;

  static final String MATRIX =
      """
      Busy hour in Mbit/s
      ,pop,hill,mill,Total
      pop,-,120.5,30,150.5
      hill,0,,,0
      Total,0,120.5,30,150.5
      """;

  static final String GRAPHML =
      """
      <?xml version="1.0" encoding="utf-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="d1" for="edge" attr.name="LinkSpeedRaw"/>
        <key id="d2" for="edge" attr.name="LinkLabel"/>
        <key id="d0" for="node" attr.name="label"/>
        <graph edgedefault="undirected">
          <node id="0"><data key="d0"> Old Town </data></node>
          <node id="1"><data key="d0">Port</data></node>
          <node id="2"><data key="d0">Port</data></node>
          <edge source="0" target="1"><data key="d1">1.0E10</data><data key="d2">10GEx4</data></edge>
          <edge source="0" target="2"><data key="d2">OC-48c</data></edge>
          <edge source="1" target="2"><data key="d2">1-10 Gbps</data></edge>
          <edge source="2" target="2"/>
        </graph>
      </graphml>
      """;

  static final String GML =
      """
      # three sites in a row
      graph [
        stats [ nodes 3 ]
        node [ id 7 label "R&D" lon 10.5 lat -3 ]
        node [ id 8 label "S&#227;o Jo&#xE3;o" ]
        node [ id 9 label "Кут" ]
        edge [ source 7 target 8 LinkSpeedRaw 3000000000.0 ]
        edge [ source 8 target 9 LinkSpeedRaw 1000000000.0 ]
      ]
      """;

  static final String SITES =
      """
      {"Ridge": {
        "children": {
          "Group": {"virtual": true, "children": {
            "AP 1": {"downloadBandwidthMbps": 200, "uploadBandwidthMbps": 50, "id": "k1", "extra": [1, {}]}}}},
        "downloadBandwidthMbps": 1000, "uploadBandwidthMbps": 500},
       "Vale": {"downloadBandwidthMbps": 300.5, "uploadBandwidthMbps": 100}}
      """;

  static final String DEVICES =
      """
      #made by a script
      Circuit ID,Circuit Name,Device ID,Device Name,Parent Node,MAC,IPv4,IPv6,Download Min Mbps,Upload Min Mbps,Download Max Mbps,Upload Max Mbps,Comment
      c1,"1 Elm Road, Ridge",1,router,AP 1,02:00:00:00:00:01,"192.0.2.1, 192.0.2.2",,1,1,100,20,
      c1,"1 Elm Road, Ridge",2,camera,AP 1,,192.0.2.3,,1,1,50,10,
      c2,2 Oak Road,3,router,Group,,192.0.2.4,,0.5,0.5,12.5,2.5,late, call first
      """;

  static final String GRAPH =
      """
      NODES 3
      label x y
      a 1 50
      b 2 51
      c 3 50

      EDGES 3
      label src dest weight bw delay
      e0 0 1 10 1000000 5
      e1 1 0 10 1000000 5
      e2 1 2 30 2500000 5
      """;

  static final String DEMANDS =
      """
      DEMANDS 3
      label src dest bw
      d0 0 2 4200
      d1 1 1 7
      d2 1 0 0
      """;

  static final String PLAN =
      """
      <network name="Triangle" version="6">
        <node id="1" name="A" xCoord="0" yCoord="0"/>
        <node id="2" name="B" xCoord="300" yCoord="0"/>
        <node id="3" name="C" xCoord="300" yCoord="200"/>
        <layer id="4" name="IP" isDefaultLayer="true" linkCapacityUnitsName="Gbps" demandTrafficUnitsName="">
          <link id="5" originNodeId="1" destinationNodeId="2" capacity="10.0"/>
          <link id="6" originNodeId="2" destinationNodeId="3" capacity="10.0"/>
          <link id="7" originNodeId="1" destinationNodeId="3" capacity="40.0"/>
          <demand id="8" ingressNodeId="1" egressNodeId="3" offeredTraffic="6.0"/>
          <demand id="9" ingressNodeId="1" egressNodeId="3" offeredTraffic="8.0"/>
          <sourceRouting>
            <route id="10" demandId="8" currentCarriedTrafficIfNotFailing="6.0" currentPath="5 6"/>
            <route id="11" demandId="8" currentCarriedTrafficIfNotFailing="0.0" currentPath="7"/>
          </sourceRouting>
          <hopByHopRouting>
            <forwardingRule demandId="9" linkId="5" splittingRatio="0.25"/>
            <forwardingRule demandId="9" linkId="7" splittingRatio="0.75"/>
            <forwardingRule demandId="9" linkId="6" splittingRatio="1.0"/>
          </hopByHopRouting>
        </layer>
        <srg id="12" nodes="" links="5 7"/>
      </network>
      """;

  /** Every element and attribute of the format, with text that a spreadsheet would mangle. */
  static final String MODEL =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <headroom:Network xmlns:headroom="urn:headroom:network:1" name="Väl; &quot;ley&quot;">
        <sharing policy="alphaFair" alpha="1.500"/>
        <module capacity="10 Gbit/s" cost="4"/>
        <module capacity="STM-16" cost="1.250"/>
        <!-- the ridge was surveyed in May -->
        <node id="pop" label="=HYPERLINK(&quot;x&quot;)" x="-40.5" y="0" latitude="45.125" longitude="-0.000001"/>
        <node id="Hill Top/2" label="&lt;b&gt;山&lt;/b&gt;&#10;two lines"/>
        <node id="007" label="'=quoted"/>
        <node id="# 1" label="+385"/>
        <link id="up hill" from="pop" to="Hill Top/2" capacity="1.5Gb/s" metric="10" twin="down" riskGroups="duct 'mast, old'" fixed="true"/>
        <link id="down" label="@home" from="Hill Top/2" to="pop" capacity="125 MB/s"/>
        <link id="Total" from="Hill Top/2" to="007" capacity="1.544 Mbit/s"/>
        <link id="loose" capacity="10G"/>
        <flows id="guests" from="pop" to="007" traffic="0.5 Mbit/s" peakRate="1 Mbit/s" meanSize="2 MB" weight="2" maxCongestion="5 %"/>
        <subscribers id="-fibre" route="'up hill' Total" count="2" accessRate="300 Mbit/s" trafficEach="4 kbit/s" minThroughput="80 %"/>
        <population id="school" route="loose" count="30" peakRate="100 Mbit/s" meanSize="5 MB" thinkTime="20 s" sizeDistribution="deterministic"/>
        <subscribers id="1e3" from="pop" to="Hill Top/2" accessRate="50 Mbit/s" trafficEach="1 Mbit/s" minThroughput="20 Mbit/s"/>
        <flows id="idle" route="down" traffic="1 bit/s"/>
      </headroom:Network>
      """;

  private Samples() {}
}
