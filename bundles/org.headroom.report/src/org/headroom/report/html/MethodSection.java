package org.headroom.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.headroom.core.Accuracy;
import org.headroom.core.Sharing;
import org.headroom.core.Solver;
import org.headroom.core.Source;
import org.headroom.core.support.Units;

/** What the figures rest on, and how far to trust them. */
record MethodSection(Facts facts) {
  private static final int WARNINGS = 8;

  private record Use(Accuracy accuracy, String method) {}

  void write(Page page) {
    page.heading("Assumptions and accuracy");
    page.list(assumptions());
    Map<Use, Long> uses =
        facts.today().result().classes().stream()
            .collect(
                Collectors.groupingBy(
                    result -> new Use(result.accuracy(), result.method()),
                    () ->
                        new TreeMap<>(
                            Comparator.comparing(Use::accuracy).thenComparing(Use::method)),
                    Collectors.counting()));
    page.table(
        new Table<Use>(uses.size())
            .number("Groups", use -> Units.count(uses.get(use)))
            .text("Accuracy", use -> meaning(use.accuracy))
            .text("Method", use -> method(use.method)),
        List.copyOf(uses.keySet()));
    Set<String> warnings = new LinkedHashSet<>(facts.today().result().warnings());
    warnings.addAll(facts.plan().after().result().warnings());
    if (!warnings.isEmpty()) {
      page.subheading("Warnings");
      page.list(warnings.stream().limit(WARNINGS).toList());
      if (warnings.size() > WARNINGS) {
        page.note("There are " + Units.count(warnings.size() - WARNINGS) + " more.");
      }
    }
  }

  private List<String> assumptions() {
    List<String> all = new ArrayList<>();
    all.add(
        "The figures are averages over a steady busy hour, computed from the model's capacities and"
            + " mean traffic. They are not measurements, and are no better than those inputs.");
    all.add(
        "Transfers adapt their rate to the network, as TCP does, and share links "
            + sharing(facts.problem().sharing())
            + ". Start-up delays, packet loss and protocol overhead are not counted.");
    all.add(
        has(Source.Population.class)
            ? "Users act independently of each other. Those in a closed population wait for one"
                + " transfer to end before the next; any others do not give up or slow their demand."
            : "Users act independently of each other, and do not give up when the network is slow.");
    if (facts.study().topology().demands().stream().anyMatch(ends -> ends.isPresent())) {
      all.add("Traffic without a fixed route takes the shortest paths, split equally at each hop.");
    }
    if (facts.failures().isEmpty()) {
      all.add("All links and sites are working. Failures were not examined.");
    }
    facts
        .options()
        .yearlyGrowth()
        .ifPresent(
            rate ->
                all.add(
                    "All traffic grows by " + Units.percent(rate) + " a year, everywhere alike."));
    all.add(
        "The plan is for today's traffic, with no reserve for growth."
            + (facts.plan().priced()
                ? " Costs are the model's prices, in its currency; keeping a link costs nothing."
                : ""));
    return all;
  }

  private boolean has(Class<? extends Source> kind) {
    return facts.problem().classes().stream()
        .anyMatch(traffic -> kind.isInstance(traffic.source()));
  }

  private String method(String name) {
    return facts.analysis().solvers().stream()
        .filter(solver -> solver.name().equals(name))
        .map(Solver::description)
        .map(description -> name + ": " + description)
        .findFirst()
        .orElse(name);
  }

  private static String sharing(Sharing sharing) {
    return switch (sharing.policy()) {
      case BALANCED -> "by balanced fairness, under which transfer sizes do not affect speeds";
      case MAX_MIN -> "by max-min fairness between transfers";
      case USER_MAX_MIN -> "by max-min fairness between users";
      case ALPHA_FAIR ->
          "by α-fairness with α = "
              + (Double.isFinite(sharing.alpha()) ? Units.number(sharing.alpha()) : "∞");
    };
  }

  private static String meaning(Accuracy accuracy) {
    return switch (accuracy) {
      case EXACT -> "Exact under these assumptions.";
      case BOUNDED ->
          "An estimate (~) with bounds in brackets. A target counts as met only if the worse bound meets it.";
      case APPROXIMATE -> "An estimate (~) with no guarantee. Simulate before relying on it.";
      case SIMULATED -> "Simulated (~), with a 95 % confidence interval in brackets.";
    };
  }
}
