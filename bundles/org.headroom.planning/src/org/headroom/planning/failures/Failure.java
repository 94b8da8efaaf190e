package org.headroom.planning.failures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.headroom.core.Problem;
import org.headroom.core.Route;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Router;
import org.headroom.core.topology.Study;
import org.headroom.core.topology.Topology;

/**
 * One thing that can fail.
 *
 * @param kind what it is
 * @param id the id of the link or node, or the name of the risk group
 * @param links the positions of all the links that go down, twins included
 */
public record Failure(Kind kind, String id, List<Integer> links) {
  /** Copies the list. */
  public Failure {
    links = List.copyOf(links);
  }

  /** What can fail. */
  public enum Kind {
    LINK("link", "link"),
    NODE("node", "node"),
    RISK_GROUP("riskGroup", "risk group");

    private final String key;
    private final String noun;

    Kind(String key, String noun) {
      this.key = key;
      this.noun = noun;
    }

    /** Its name in JSON and CSV. */
    public String key() {
      return key;
    }
  }

  /**
   * A network during a failure. The failed links stay in it, idle, so links keep their positions.
   *
   * @param problem the classes that still have a path, rerouted
   * @param survivors the position in the study of each class of the problem
   * @param cutOff the positions in the study of the others
   */
  public record Outage(Problem problem, List<Integer> survivors, List<Integer> cutOff) {
    /** Copies the lists. */
    public Outage {
      survivors = List.copyOf(survivors);
      cutOff = List.copyOf(cutOff);
    }
  }

  /** Each link with its twin, each node, and each risk group. */
  public static List<Failure> all(Study study) {
    Topology topology = study.topology();
    List<Failure> failures = new ArrayList<>();
    List<Set<Integer>> atSite = new ArrayList<>();
    topology.sites().forEach(site -> atSite.add(new TreeSet<>()));
    Map<String, Set<Integer>> inGroup = new LinkedHashMap<>();
    for (int link = 0; link < topology.spans().size(); link++) {
      Topology.Span span = topology.spans().get(link);
      int twin = span.twin().orElse(link);
      List<Integer> cable = twin == link ? List.of(link) : List.of(link, twin);
      if (twin >= link) {
        failures.add(new Failure(Kind.LINK, study.problem().links().get(link).id(), cable));
      }
      if (span.ends().isPresent()) {
        atSite.get(span.ends().get().from()).addAll(cable);
        atSite.get(span.ends().get().to()).addAll(cable);
      }
      for (String group : span.riskGroups()) {
        inGroup.computeIfAbsent(group, name -> new TreeSet<>()).addAll(cable);
      }
    }
    for (int site = 0; site < atSite.size(); site++) {
      String id = topology.sites().get(site).id();
      failures.add(new Failure(Kind.NODE, id, List.copyOf(atSite.get(site))));
    }
    inGroup.forEach(
        (group, links) -> failures.add(new Failure(Kind.RISK_GROUP, group, List.copyOf(links))));
    return failures;
  }

  /** For example "link backhaul". */
  public String name() {
    return kind.noun + " " + id;
  }

  /** Whether any class crosses a link that goes down. If none does, nothing changes. */
  public boolean touches(Problem problem) {
    BitSet down = down();
    return problem.classes().stream().anyMatch(traffic -> crosses(traffic.route(), down));
  }

  /** Reroutes the classes that follow shortest paths. A fixed route that breaks is cut off. */
  public Outage applyTo(Study study) {
    BitSet down = down();
    List<TrafficClass> classes = study.problem().classes();
    List<Optional<Topology.Ends>> demands = study.topology().demands();
    List<Topology.Ends> broken =
        IntStream.range(0, classes.size())
            .filter(c -> crosses(classes.get(c).route(), down))
            .mapToObj(demands::get)
            .flatMap(Optional::stream)
            .toList();
    Iterator<Optional<Route>> detours =
        new Router(study.topology()).without(down, new BitSet()).routes(broken).iterator();
    List<TrafficClass> kept = new ArrayList<>();
    List<Integer> survivors = new ArrayList<>();
    List<Integer> cutOff = new ArrayList<>();
    for (int c = 0; c < classes.size(); c++) {
      Optional<TrafficClass> traffic = Optional.of(classes.get(c));
      if (crosses(classes.get(c).route(), down)) {
        traffic = demands.get(c).flatMap(ends -> detours.next()).map(classes.get(c)::withRoute);
      }
      traffic.ifPresent(kept::add);
      (traffic.isPresent() ? survivors : cutOff).add(c);
    }
    return new Outage(study.problem().withClasses(kept), survivors, cutOff);
  }

  private BitSet down() {
    BitSet down = new BitSet();
    links.forEach(down::set);
    return down;
  }

  private static boolean crosses(Route route, BitSet links) {
    for (int hop = 0; hop < route.size(); hop++) {
      if (links.get(route.link(hop))) {
        return true;
      }
    }
    return false;
  }
}
