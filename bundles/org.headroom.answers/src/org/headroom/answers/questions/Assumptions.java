package org.headroom.answers.questions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.answers.Answer;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.Analysis;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.dimension.Plan;

/** What do the figures of a report rest on, and how far can they be trusted? */
final class Assumptions {
  private Assumptions() {}

  static Answer of(
      Study study, Assessment today, Plan plan, boolean withFailures, Analysis analysis) {
    Problem problem = study.problem();
    List<TrafficClass> groups = problem.classes();
    return Answer.of(
            "Assumptions and accuracy",
            Tone.PLAIN,
            "The figures are computed, not measured, and are no better than the model's capacities and mean traffic.")
        .note(
            problem.hasProfiles()
                ? "Each hour of the day is taken as steady, and a target must hold in every hour."
                : "They are averages over a steady busy hour.")
        .note(
            "Transfers adapt their rate to the network, as TCP does, and share links by "
                + Words.policy(problem.sharing())
                + ". Congestion depends much more on that policy than speed does.")
        .note(
            groups.stream().anyMatch(c -> c.traits().rtt().isPresent())
                ? "Only the figures named TCP count the start of a connection. None counts packet loss or protocol overhead."
                : "Start-up delays, packet loss and protocol overhead are not counted.")
        .note(
            "Users act independently of each other. "
                + (groups.stream().allMatch(c -> c.source().isOpen())
                    ? "They do not give up when the network is slow."
                    : "Those in a closed population wait for one transfer to end before the next; the others do not give up."))
        .noteIf(
            groups.stream().anyMatch(c -> c.traits().testSpeed().isPresent()),
            "Pass rates are estimates, even beside exact speeds. Their ranges are margins measured against simulation, and a target counts as met only if the low end meets it.")
        .noteIf(
            problem.links().stream().anyMatch(Link::sector),
            "Sectors share airtime. Interference, scheduling overhead, multi-user MIMO and the airtime of the other direction are not counted.")
        .noteIf(
            study.topology().demands().stream().anyMatch(Optional::isPresent),
            "Traffic without a fixed route takes the shortest paths, split equally at each site.")
        .noteIf(!withFailures, "All links and sites are working. Failures were not examined.")
        .note(
            "The plan is for today's traffic, with no reserve for growth."
                + (plan.priced()
                    ? " Costs are the model's prices; keeping a link costs nothing."
                    : ""))
        .show(methods(AnalysisAnswer.uses(today.result()), analysis));
  }

  private static TableBuilder<?> methods(
      Map<AnalysisAnswer.MethodUse, Long> uses, Analysis analysis) {
    Map<String, String> purposes = new HashMap<>();
    analysis.solvers().forEach(solver -> purposes.put(solver.name(), ": " + solver.description()));
    return Table.of("Methods", List.copyOf(uses.keySet()))
        .column("Groups", "How many groups it gave")
        .count(uses::get)
        .text("Accuracy", "How far to trust it", use -> meaning(use.accuracy()))
        .column("Method", "Its name, and what it is for")
        .text(use -> use.method() + purposes.getOrDefault(use.method(), ""));
  }

  private static String meaning(Accuracy accuracy) {
    return switch (accuracy) {
      case EXACT -> "Speeds are exact under these assumptions.";
      case BOUNDED -> "An estimate (~), with the range of the true value in brackets.";
      case APPROXIMATE -> "An estimate (~) with no guarantee. Simulate before relying on it.";
      case SIMULATED -> "Simulated (~), with a 95 % confidence interval in brackets.";
    };
  }
}
