package org.headroom.planning.failures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.headroom.core.Problem;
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
    /** Wraps the lists, which may be large. */
    public Outage {
      survivors = Collections.unmodifiableList(survivors);
      cutOff = Collections.unmodifiableList(cutOff);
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

  /** The study's network during this failure. For many failures, use one {@link Rerouting}. */
  public Outage applyTo(Study study) {
    return new Rerouting(study).of(this).applyTo(study.problem());
  }
}
