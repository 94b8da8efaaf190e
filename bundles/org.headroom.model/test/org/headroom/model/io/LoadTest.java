package org.headroom.model.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.Sharing;
import org.headroom.core.SizeLaw;
import org.headroom.core.Source;
import org.headroom.core.Targets;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Offer;
import org.headroom.core.topology.Study;
import org.headroom.core.topology.Topology;
import org.headroom.model.Models;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Validation;
import org.headroom.model.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoadTest {
  @Test
  void formatOneKeepsItsMeaning() {
    Validation checked = Validator.check(ModelFiles.load(Models.FORMAT_1));
    assertEquals(List.of(), checked.findings());
    Study study = checked.requireStudy();
    Problem problem = study.problem();
    assertEquals("Vallée & Hill", study.name());
    assertEquals(Sharing.alphaFair(2), problem.sharing());
    assertEquals(List.of(new Offer(1e10, 4.5)), study.offers());
    assertEquals(
        List.of(2488.32e6, 1e9, 2e8),
        problem.links().stream().map(link -> link.capacity()).toList());
    assertEquals(
        List.of(
            new TrafficClass(
                "fibre",
                "Fibre 300",
                new Source.Subscribers(150, 3e8, 4e6),
                Route.of(0),
                OptionalDouble.empty(),
                SizeLaw.EXPONENTIAL,
                1,
                Targets.NONE.withMinShareOfPeak(0.8)),
            TrafficClass.of("guests", new Source.Flows(6e7, 5e7), Route.of(0, 2))
                .withSizes(16e6, new SizeLaw.Pareto(2.5))
                .withWeight(0.5)
                .withTargets(Targets.NONE.withMinThroughput(2e7).withMaxCongestion(0.05)),
            TrafficClass.of("school", new Source.Population(30, 4e7, 120, 1e8), Route.of(2, 0))),
        problem.classes());
    Topology topology = study.topology();
    assertEquals(
        new Topology.Span(
            Optional.of(new Topology.Ends(0, 1)),
            10,
            OptionalInt.of(1),
            List.of("duct", "north bridge"),
            true),
        topology.spans().get(0));
    assertEquals(OptionalInt.of(0), topology.spans().get(1).twin());
    assertEquals(
        new Topology.Site(
            "pop",
            "Main PoP",
            Optional.of(new Topology.Place(40, -60.5)),
            Optional.of(new Topology.Place(15.97, 45.8))),
        topology.sites().get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, true", "UTF-16LE, UTF-8, true", "UTF-16BE, UTF-16, true",
        "UTF-16LE, UTF-16, false",
    "UTF-32LE, UTF-8, true", "UTF-8, utf-16, false", "windows-1252, windows-1252, false",
        "UTF-8, windows-1252, true"
  })
  void everyEncodingAndLineEndReadsAlikeAndIsKept(String actual, String declared, boolean mark)
      throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String text =
          Files.readString(Models.FORMAT_1).replace("UTF-8", declared).replace("\n", lineEnd);
      byte[] bytes = ((mark ? "\ufeff" : "") + text).getBytes(Charset.forName(actual));
      Network network = Models.load(bytes);
      assertTrue(EcoreUtil.equals(ModelFiles.load(Models.FORMAT_1), network));
      assertEquals(18, ModelFiles.lineOf(network.getClasses().get(1)));
      assertArrayEquals(bytes, Models.bytes(network));
      network.setName("Žilina 東京");
      assertEquals("Žilina 東京", Models.load(Models.bytes(network)).getName());
    }
  }

  @Test
  void anUndeclaredCodePageIsNotGuessed() throws IOException {
    byte[] bytes = Files.readString(Models.FORMAT_1).getBytes(StandardCharsets.ISO_8859_1);
    assertRefused("m.headroom:3: error: this line is not valid UTF-8", bytes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      "" | m.headroom: error: the file is empty
      id,site | m.headroom: error: this is not a Headroom model
      <graphml/> | m.headroom:1: error: this is not a Headroom model
      <Network/> | the root element must be written
      <h:Network xmlns:h='urn:headroom:network:2'/> | format version 2
      <h:Network xmlns:h='urn:headroom:network:1'><link id= | cut short
      <h:Network xmlns:h='urn:headroom:network:1' name='A & B'/> | &amp;
      <?xml version='1.0' encoding='nope'?><a/> | encoding "nope" is unknown
      """)
  void whatIsNoModelIsRefused(String text, String message) {
    assertRefused(message, text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void entitiesAreNeverRead(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.xml"), "<node id='outside'/>");
    String text =
        "\n<!DOCTYPE x [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + Models.file("&e;");
    assertRefused(
        "m.headroom:2: error: a Headroom model has no DOCTYPE",
        text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void limitsAreRefusedByName(@TempDir Path folder) throws IOException {
    assertRefused(
        "16 levels of nesting",
        Models.file("<a>".repeat(100_000)).getBytes(StandardCharsets.UTF_8));
    assertRefused("5,000,000 tags", "<".repeat(5_000_001).getBytes(StandardCharsets.UTF_8));
    assertRefused(
        "characters in a value",
        Models.file("<node id='" + "x".repeat(1_000_001) + "'/>").getBytes(StandardCharsets.UTF_8));
    Path sparse = folder.resolve("huge.headroom");
    try (var file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(500_000_001);
    }
    assertTrue(
        assertThrows(ModelFileException.class, () -> ModelFiles.load(sparse))
            .reason()
            .contains("500 MB"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR"})
  void theLocaleChangesNothing(String tag) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      Network network =
          Models.load(
              Models.file("<sharing policy='MAXMIN'/><link id='a' capacity='1.5 GBIT/S'/>"));
      assertEquals(Sharing.MAX_MIN, Validator.check(network).requireStudy().problem().sharing());
      assertEquals(1.5e9, network.getLinks().get(0).getCapacity().value());
      assertRefused("must be terminated", Models.file("<node>").getBytes(StandardCharsets.UTF_8));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void equalRoutesAreOneObject() {
    String body =
        """
        <node id='a'/><node id='b'/><link id='Main St' from='a' to='b' capacity='1G'/>
        <flows id='x' route='Main St' traffic='1M'/><flows id='y' from='a' to='b' traffic='1M'/>
        """;
    List<TrafficClass> classes =
        Validator.check(Models.load(Models.file(body))).requireStudy().problem().classes();
    assertSame(classes.get(0).route(), classes.get(1).route());
  }

  @Test
  void aMeasuredLawBesideTheModelGivesTheMeanSize(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("sizes.txt"), "100 0.5\n300 1\n");
    String body =
        """
        <link id='a' capacity='1G'/>
        <population id='p' route='a' count='2' thinkTime='1 s'
          sizeDistribution='measured(file=sizes.txt, unit=B, interpolation=step)'/>
        """;
    Path file = Files.writeString(folder.resolve("m.headroom"), Models.file(body));
    assertEquals(
        OptionalDouble.of(1600),
        Validator.check(ModelFiles.load(file))
            .requireStudy()
            .problem()
            .classes()
            .get(0)
            .meanSize());
  }

  private static void assertRefused(String message, byte[] bytes) {
    String actual = assertThrows(ModelFileException.class, () -> Models.load(bytes)).getMessage();
    assertTrue(actual.contains(message), actual);
  }
}
