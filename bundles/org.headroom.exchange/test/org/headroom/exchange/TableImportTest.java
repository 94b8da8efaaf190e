package org.headroom.exchange;

import static org.headroom.exchange.Scratch.LINKS;
import static org.headroom.exchange.Scratch.find;
import static org.headroom.exchange.Scratch.says;
import static org.headroom.exchange.Scratch.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.Setting;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Link;
import org.headroom.model.network.Subscribers;
import org.headroom.model.network.Traffic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableImportTest {
  private static final String HEADER = "id,site,accessRate (Mbit/s),trafficEach (Mbit/s)\n";

  private Scratch scratch;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @Test
  void subscribersKeepTheirIdsAndHangFromTheRoot() {
    Importer.Imported imported = scratch.read(Samples.SUBSCRIBERS, LINKS);
    Subscribers farms = find(imported, Subscribers.class, "farms, north");
    assertEquals(List.of("pop", "mill"), List.of(farms.getFrom().getId(), farms.getTo().getId()));
    assertEquals(12, farms.getCount().intValue());
    assertEquals(2.5e6, farms.getAccessRate().value());
    assertEquals(250e3, farms.getTrafficEach().value());
    assertTrue(imported.valid());
    says(imported, "the root is pop");
    says(imported, "162 users");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\ufeffid,site,accessRate (Mbit/s),trafficEach (Mbit/s)\r\nŽ 1/a,hill,1500,0.25\r\n",
        "id;site;accessRate (Mbit/s);trafficEach (Mbit/s)\rŽ 1/a;hill;1.500;0,25\r",
        "sep=;\nid;site;accessRate (Mbit/s);trafficEach (Mbit/s)\nŽ 1/a;hill;1\u202f500,0;0,250",
        "ID\tSITE\tACCESS RATE (MBPS)\tTRAFFIC EACH [KBIT/S]\nŽ 1/a\tHILL\t1'500\t250\n",
        "Customers, May,,\n\n,,,\n id , site , access_rate_gbps , trafficEachMbps \n\n \"Ž 1/a\" , hill\u00a0, 1.5 , .25 ,,\n,,,\n",
        "id,site,accessRate,trafficEach\n-,,[Gbit/s],(kbps)\nŽ 1/a,hill,1.5,250\n",
        "id,site,accessRate（Mbit/s）,trafficEach\nŽ 1/a,hill,１５００,０．２５M\n",
        "Customer|Tower|Plan|Usage|Notes\nŽ 1/a|Hill|1,500.0 Mbps|250k|a, b, c\nTotal|||250k|\n",
        ",id,site,accessRate in Mbit/s,trafficEach\n# a remark\n,Ž 1/a,hill,1.5E+03,\"0,25 Mbit/s\"\n"
      })
  void filesAsPeopleSaveThemGiveTheSameModel(String table) {
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16", "UTF-32BE")) {
        String text = encoding.startsWith("UTF-32") ? "\ufeff" + table : table;
        Importer.Imported imported = scratch.read(LINKS, text.getBytes(Charset.forName(encoding)));
        Subscribers only = find(imported, Subscribers.class, "Ž 1/a");
        assertEquals(1, imported.network().getClasses().size());
        assertEquals("hill", only.getTo().getId());
        assertEquals(1.5e9, only.getAccessRate().value());
        assertEquals(0.25e6, only.getTrafficEach().value());
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aCodePageIsReportedAndCanBeNamed() {
    byte[] table = (HEADER + "Čakovec,hill,10,1\n").getBytes(Charset.forName("windows-1250"));
    says(scratch.read(LINKS, table), "was read as windows-1252");
    scratch.refuses(
        "in2:2: error: the file is not valid UTF-8",
        LINKS,
        (HEADER + "Киев,hill,10,1\n").getBytes(Charset.forName("windows-1251")));
    byte[] mixed = (HEADER + "é,hill,10,1\nx,hill,10,1\n").getBytes(StandardCharsets.UTF_8);
    mixed[mixed.length - 12] = (byte) 0xe9;
    scratch.refuses("not valid UTF-8", LINKS, mixed);
    find(
        scratch.read(with(Setting.ENCODING, "windows-1250"), LINKS, table),
        Subscribers.class,
        "Čakovec");
  }

  @Test
  void aNumberWithTwoReadingsIsAnErrorUntilSomethingSettlesIt() {
    String table = HEADER + "a,hill,\"1,500\",0.5\n";
    scratch.refuses("in2:2: error: accessRate (Mbit/s) \"1,500\" is ambiguous", LINKS, table);
    scratch.refuses("1500 or 1.5", LINKS, HEADER.replace(',', ';') + "a;hill;1.500;1\n");
    scratch.refuses("ambiguous", LINKS, HEADER.replace(',', ';') + "a;hill;1,500;1\n");
    assertEquals(
        1.5e6,
        accessRate(scratch.read(with(Setting.DECIMAL, "comma"), LINKS, table.replace("0.5", "1"))));
    assertEquals(1.5e9, accessRate(scratch.read(with(Setting.DECIMAL, "point"), LINKS, table)));
    assertEquals(1.5e9, accessRate(scratch.read(LINKS, table + "b,hill,2.5,1\n")));
    assertEquals(1.5e6, accessRate(scratch.read(LINKS, HEADER + "a,hill,1.500,1\n")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,hil,10,1         | in2:2: error: site \"hil\" is no site of the network. Did you mean \"hill\"?",
        "a,hill,10,1,5      | in2:2: error: this row has 5 cells, but the header has 4",
        "a,hill,10,1/a,mill,10,1 | in2:3: error: the id \"a\" is also in line 2",
        "a,hill,10,1/b,hill,1 | in2:3: error: the file ends in the middle of this row",
        "a,hill,,1          | in2:2: error: \"a\" has no accessRate",
        "a,hill,10          | --traffic-each",
        "a,,10,1            | has no place in the network",
        ",hill,10,1         | this row has no id",
        "a,hill,-10,1       | is negative",
        "a,hill,fast,1      | accessRate \"fast\"",
        "a,hill,1.2.3,1     | misplaced separators",
        "a,\"hill,10,1      | in2:2: error: a quote in this row is never closed"
      })
  void aBadRowIsNamed(String rows, String expected) {
    scratch.refuses(expected, LINKS, HEADER + rows.replace('/', '\n'));
  }

  @Test
  void headersAreForgivenButNotGuessed() {
    scratch.refuses("has no unit", LINKS, "id,site,accessRate,trafficEach\na,hill,10,1\n");
    scratch.refuses(
        "misspelt count", LINKS, "id,site,cuont,accessRate,trafficEach\na,hill,9,10M,1M\n");
    scratch.refuses(
        "two columns could be accessRate",
        LINKS,
        "id,site,accessRate,Access rate,trafficEach\na,hill,1M,2M,1k\n");
    scratch.refuses("no header of a known table", LINKS, "id,name,Kylä,Hinta\na,Ann,lake,10\n");
    scratch.refuses(
        "in1:4: error: this row has neither ends",
        "id,"
            + LINKS.replace("\np", "\nk,p").replaceFirst("k,", "j,")
            + "Source: the NOC\nm,pop,mill,1G\n");
    String table = "Kunde;Ort;Tarif;Last\na;hill;10;1\n";
    scratch.refuses("in2:2: error: accessRate 10 has no unit", LINKS, table);
    ImportOptions mapped =
        with(Setting.UNIT, "Mbit/s")
            .withColumn("id=kunde")
            .withColumn("site=Ort")
            .withColumn("accessRate=Tarif")
            .withColumn("trafficEach=Last");
    assertEquals(1e7, accessRate(scratch.read(mapped, LINKS, table)));
    scratch.refuses("has a column \"Zahl\"", mapped.withColumn("count=Zahl"), LINKS, table);
  }

  @Test
  void linksAreOneWayUnlessDuplex() {
    String back = "id,from,to,traffic\nup,hill,pop,5M\n";
    Importer.Imported oneWay = scratch.read(LINKS, back);
    assertFalse(oneWay.valid());
    says(oneWay, "--duplex");
    Importer.Imported duplex = scratch.read(with(Setting.DUPLEX, "on"), LINKS, back);
    assertTrue(duplex.valid());
    assertEquals(1e8, find(duplex, Link.class, "mill-pop").getCapacity().value());
    assertEquals("pop-mill", find(duplex, Link.class, "mill-pop").getTwin().getId());
    scratch.refuses("--root", with(Setting.DUPLEX, "on"), LINKS, Samples.SUBSCRIBERS);
  }

  @Test
  void aMatrixHasSourcesInItsRows() {
    Importer.Imported imported = scratch.read(LINKS, Samples.MATRIX);
    assertEquals(2, imported.network().getClasses().size());
    assertEquals(120.5e6, find(imported, Flows.class, "pop_to_hill").getTraffic().value());
    assertEquals("mill", find(imported, Flows.class, "pop_to_mill").getTo().getId());
    scratch.refuses("has no unit", LINKS, Samples.MATRIX.replace(" in Mbit/s", ""));
  }

  @Test
  void aMatrixOfNodesNamedLikeColumnsIsStillAMatrix() {
    Importer.Imported imported =
        scratch.read("from,to,capacity\nA,B,1G\nB,A,1G\n", "node,A,B\nA,,1M\nB,2M,\n");
    assertEquals(2e6, find(imported, Flows.class, "B_to_A").getTraffic().value());
  }

  @Test
  void subscribersWinTheirIdsFromNodesAndLinks() {
    String links = "id,from,to,capacity\n1,1,2,1G\n";
    String subscribers = "id,site,accessRate,trafficEach\n1,2,10M,1M\n2,2,10M,1M\n";
    Importer.Imported first = scratch.read(links, subscribers);
    assertTrue(first.valid());
    assertEquals("2_node", find(first, Subscribers.class, "2").getTo().getId());
    String saved = Scratch.saved(first.network());
    assertEquals(saved, Scratch.saved(scratch.read(saved, links, subscribers).network()));
  }

  @Test
  void nextMonthsListUpdatesByIdAndKeepsTheRest() {
    String list = "id,site,accessRate\n-fibre,007,1 Gbit/s\nnew,Hill Top/2,100 Mbit/s\n";
    Importer.Imported kept = scratch.read(with(Setting.TRAFFIC_EACH, "2M"), Samples.MODEL, list);
    String expected =
        Samples.MODEL
            .replace("300 Mbit/s", "1 Gbit/s")
            .replace(
                "</headroom",
                "  <subscribers id=\"new\" from=\"pop\" to=\"Hill Top/2\" accessRate=\"100 Mbit/s\" trafficEach=\"2M\"/>\n</headroom");
    assertEquals(expected, Scratch.saved(kept.network()));
    says(kept, "groups updated: 1 (-fibre)");
    says(kept, "--prune removes them): 1 (1e3)");

    Importer.Imported pruned =
        scratch.read(
            with(Setting.TRAFFIC_EACH, "2M").with(Setting.PRUNE, true), Samples.MODEL, list);
    assertEquals(
        List.of("guests", "-fibre", "school", "idle", "new"),
        pruned.network().getClasses().stream().map(Traffic::getId).toList());
  }

  @Test
  void aGroupThatFallsToZeroLeavesTheModel() {
    Importer.Imported imported = scratch.read(Samples.MODEL, "id,count\n-fibre,0\n");
    says(imported, "groups removed: 1 (-fibre)");
    assertEquals(4, imported.network().getClasses().size());
  }

  private static double accessRate(Importer.Imported imported) {
    return find(imported, Subscribers.class, "a").getAccessRate().value();
  }
}
