package org.headroom.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Route;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Study;
import org.headroom.core.topology.Topology.Place;
import org.headroom.core.topology.Topology.Site;
import org.headroom.planning.Assessment;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

class PictureTest {
  private static final int NONE = Sketch.NONE;
  private static final Viewport NATURAL = new Viewport(1, 0, 0);

  @Test
  void twinsAreOneLineAndParallelLinksCanEachBePicked() {
    DiagramGraph graph =
        graph(sites(2), wire(0, 1, NONE), wire(1, 0, 0), wire(0, 1, NONE), wire(1, 0, NONE));
    assertEquals(List.of(0, 2, 3), graph.cables().stream().map(DiagramGraph.Cable::link).toList());
    Scene scene = new Scene(graph, Placement.of(graph));
    for (DiagramGraph.Cable cable : graph.cables()) {
      assertEquals(Optional.of(cable), scene.cableAt(scene.middle(cable, NATURAL), NATURAL));
    }
  }

  @Test
  void bareLinksMeetWhereRoutesJoinThemAndNeverLoop() {
    Sketch.Wire bare = wire(NONE, NONE, NONE);
    List<Sketch.Demand> demands =
        Stream.of(List.of(0, 1), List.of(0, 1), List.of(0, 2), List.of(0, 1, 2))
            .map(route -> new Sketch.Demand(route, NONE, new TrafficCount(600, 0)))
            .toList();
    DiagramGraph graph = DiagramGraph.of(new Sketch(List.of(), List.of(bare, bare, bare), demands));
    List<DiagramGraph.Cable> cables = graph.cables();
    assertEquals(4, graph.vertices().size());
    assertEquals(cables.get(0).to(), cables.get(2).from());
    assertNotEquals(cables.get(1).from(), cables.get(1).to());
    assertEquals("1,200 subscribers", graph.vertices().get(cables.get(1).to()).tally().text());
  }

  @Test
  void aMapHasNorthAtTheTopAndSpansTheDateLine() {
    List<Site> sites = List.of(onGlobe(175, -37), onGlobe(-158, 21), onGlobe(151, -34));
    List<Place> places = Placement.of(graph(sites, wire(0, 1, NONE), wire(0, 2, NONE)));
    assertTrue(places.get(2).x() < places.get(0).x() && places.get(0).x() < places.get(1).x());
    assertTrue(places.get(1).y() < places.get(0).y());
  }

  @Property(seed = "5", tries = 25)
  void noLayoutLetsBoxesOverlap(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(30);
    List<Site> sites = new ArrayList<>(List.of(onGlobe(0, 0), onGlobe(0, 0)));
    while (sites.size() < size) {
      sites.add(
          random.nextBoolean() ? onGlobe(random.nextInt(3), random.nextInt(3)) : sites(1).get(0));
    }
    Sketch.Wire[] wires = new Sketch.Wire[random.nextInt(2 * size)];
    Arrays.setAll(wires, k -> wire(random.nextInt(size), random.nextInt(size), NONE));
    DiagramGraph graph = graph(sites, wires);
    assertApart(new Scene(graph, Placement.automatic(graph)));
    assertApart(new Scene(graph, Placement.geographic(graph)));
    assertApart(new Scene(graph, Placement.plain(graph)));
  }

  @Property(seed = "7", tries = 4)
  void fiftyClusteredSitesKeepTheirBoxesInASmallWindow(@ForAll long seed) {
    Random random = new Random(seed);
    List<Site> sites = new ArrayList<>(List.of(onGlobe(-16, 28)));
    while (sites.size() < 50) {
      sites.add(onGlobe(random.nextGaussian(), 40 + random.nextGaussian()));
    }
    Sketch.Wire[] wires = new Sketch.Wire[49];
    Arrays.setAll(wires, k -> wire(random.nextInt(k + 1), k + 1, NONE));
    DiagramGraph graph = graph(sites, wires);
    for (List<Place> places : List.of(Placement.of(graph), Placement.automatic(graph))) {
      Scene scene = new Scene(graph, places);
      assertApart(scene);
      assertTrue(
          scene.showsBoxes(
              Viewport.fitting(scene.bounds(), new Rectangle2D.Double(0, 0, 800, 280))));
    }
  }

  @Test
  void longChainsAndLargeTreesAreLaidOut() {
    for (int size : new int[] {150, 1600}) {
      for (int branching : new int[] {1, 9}) {
        Sketch.Wire[] wires = new Sketch.Wire[size - 1];
        Arrays.setAll(wires, k -> wire(k / branching, k + 1, NONE));
        DiagramGraph graph = graph(sites(size), wires);
        assertApart(new Scene(graph, Placement.of(graph)));
      }
    }
  }

  @Test
  void aCableShowsItsWorseDirection() {
    Problem links = new Problem(List.of(new Link("0>1", 100), new Link("1>0", 100)), List.of());
    Study study = Study.of("", links, List.of());
    LinkResult idle = LinkResult.of(new Link("0>1", 100), 10);
    Map.of(
            49.9,
            Band.LOW,
            50.0,
            Band.MODERATE,
            70.0,
            Band.HIGH,
            99.0,
            Band.SEVERE,
            100.0,
            Band.OVERLOADED)
        .forEach(
            (traffic, band) -> {
              List<LinkResult> results =
                  List.of(idle, LinkResult.of(new Link("1>0", 100), traffic));
              Assessment state = Assessment.of(links, new Result(results, List.of(), List.of()));
              Shading shading = new Shading(Colouring.LOAD, DiagramResults.of(study, state), false);
              assertEquals(band, shading.band(shading.worse(List.of("0>1", "1>0")).orElseThrow()));
            });
    assertEquals(Band.UNKNOWN, Colouring.BOTTLENECK.band(idle));
  }

  @Test
  void theSvgIsWellFormedAndAUsersTextStaysText()
      throws IOException, SAXException, ParserConfigurationException {
    Link link = new Link("l", "<b>&\"\u0001", 1e9);
    Problem problem =
        new Problem(
            List.of(link),
            List.of(TrafficClass.of("c", new Source.Subscribers(1500, 1e8, 5e5), Route.of(0))));
    Result result =
        new Result(
            List.of(LinkResult.of(link, 7.5e8)), List.of(ShadingTest.gets("c", 9e7)), List.of());
    Study study = Study.of("\"><script>", problem, List.of());
    String svg =
        NetworkPicture.svg(
            study, DiagramResults.of(study, Assessment.of(problem, result)), Colouring.LOAD);
    Document document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    String text = document.getDocumentElement().getTextContent();
    for (String expected : List.of("<b>&\"", "75 %", "90 Mbit/s", "1,500 subscribers", "70–85 %")) {
      assertTrue(text.contains(expected), text);
    }
    assertEquals("\"><script>", document.getDocumentElement().getAttribute("aria-label"));
  }

  private static void assertApart(Scene scene) {
    List<Rectangle2D> boxes =
        IntStream.range(0, scene.places().size()).mapToObj(at -> scene.box(at, NATURAL)).toList();
    for (int a = 0; a < boxes.size(); a++) {
      for (int b = 0; b < a; b++) {
        assertFalse(boxes.get(a).intersects(boxes.get(b)));
      }
    }
  }

  private static DiagramGraph graph(List<Site> sites, Sketch.Wire... wires) {
    return DiagramGraph.of(new Sketch(sites, List.of(wires), List.of()));
  }

  private static Sketch.Wire wire(int from, int to, int twin) {
    return new Sketch.Wire(from + ">" + to, "link", "1 Gbit/s", from, to, twin, false);
  }

  private static List<Site> sites(int count) {
    return Collections.nCopies(count, new Site("s", "Site", Optional.empty(), Optional.empty()));
  }

  private static Site onGlobe(double longitude, double latitude) {
    return new Site("s", "Site", Optional.empty(), Optional.of(new Place(longitude, latitude)));
  }
}
