package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.Note;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Result;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.SubscriberSite;
import org.headroom.planning.curves.PooledTests;

/** What do users get today? The answer of an analysis or a simulation. */
public final class AnalysisAnswer {
  record MethodUse(String method, Accuracy accuracy) {}

  private AnalysisAnswer() {}

  /** The whole answer. Its first table is of the groups, and its last of the links. */
  public static Answer of(Study study, Assessment state, SimulatedValues simulated) {
    return of(state, SubscriberSite.count(study), state.worstFirst(), simulated, true);
  }

  /** For the report, which lists fewer groups, and has a section of its own for pooled tests. */
  static Answer of(
      Assessment state,
      long subscribers,
      List<Integer> groups,
      SimulatedValues simulated,
      boolean pooled) {
    Note headline = headline(state);
    Answer answer = Answer.of("What users get today", headline.tone(), headline.text());
    answer = answer.warnings(state.result().warnings());
    if (state.groupCount() == 0) {
      return answer.note(basis(state, 0));
    }
    Set<Metric> present = GroupTable.metrics(state);
    String thinned = "Of those with the same route and full speed, only the worst is listed.";
    String caption = groups.size() < state.groupCount() ? thinned : "";
    answer =
        answer
            .note(worstServed(state))
            .note(ConfirmationNote.of(state.confirmation()))
            .note(Tone.DOUBTFUL, belowFullSpeed(state))
            .show(GroupTable.columns(state, groups, present, simulated).caption(caption));
    if (pooled && present.contains(Metric.PASS_RATE) && groups.size() > 1) {
      PooledTests tests = PooledTests.passRates(state);
      answer = answer.note(SpeedTestsAnswer.sentence(tests)).show(SpeedTestsAnswer.table(tests));
    }

    String ranges =
        state.result().completedFlows().isPresent()
            ? "Ranges are 95 % confidence intervals."
            : "A range is its bounds, its measured margin or a simulation's confidence interval; a target inside it is not certain.";
    return TransferTables.addTo(answer, state, present)
        .note(basis(state, subscribers))
        .show(LinkTable.of(state, simulated))
        .footnote(
            "Speed is what a user gets on average while active. Congested is the share of that time spent below the best speed that the route allows.")
        .footnoteIf(
            state.result().links().stream().anyMatch(link -> link.metrics().has(Metric.BOTTLENECK)),
            "Bottleneck is the share of time in which a link holds traffic back.")
        .footnoteIf(
            state.groupResult(0).hour().isPresent(),
            "Each group is shown in its slowest hour and each link in its fullest. A target must hold in every hour.")
        .footnoteIf(state.accuracy() != Accuracy.EXACT, "~ marks an estimate. " + ranges);
  }

  /** Whether all is well, and if not, what is wrong. */
  static Note headline(Assessment state) {
    List<String> sentences = new ArrayList<>();
    int overloaded = state.overloadedLinks().size();
    if (overloaded > 0) {
      sentences.add(Units.count(overloaded, "link is", "links are") + " overloaded.");
    }
    List<Verdict> troubles =
        Stream.of(Verdict.UNSTABLE, Verdict.MISSED, Verdict.UNCERTAIN)
            .filter(verdict -> state.count(verdict) > 0)
            .toList();
    String all = Words.groups(state.groupCount());
    if (troubles.size() == 1) {
      sentences.add(count(state, troubles.get(0), " of " + all) + ".");
    } else if (!troubles.isEmpty()) {
      List<String> counts = troubles.stream().map(verdict -> count(state, verdict, "")).toList();
      sentences.add("Of " + all + ", " + Words.list(counts) + ".");
    }
    if (state.groupCount() == 0) {
      sentences.add("There is no traffic to analyse.");
    } else if (sentences.isEmpty()) {
      String aimless = "No link is overloaded. The model sets no targets.";
      sentences.add(state.count(Verdict.MET) > 0 ? "Every target is met." : aimless);
    }
    return new Note(Tone.of(state.verdict()), String.join(" ", sentences));
  }

  /** Who is served worst, what they get, and which link is to blame. */
  private static String worstServed(Assessment state) {
    int position = state.worst().orElseThrow();
    GroupOutcome worst = state.group(position);
    if (worst.result().stable() && worst.speed().isEmpty()) {
      return "";
    }
    if (state.bottleneck(position).isEmpty()) {
      return "Every group gets practically its full speed"
          + (worst.result().accuracy() == Accuracy.EXACT ? "." : ", by the estimates.");
    }
    String who = "Worst served: " + worst.traffic().label();
    String when = Words.at(worst.result().hour());
    String blame = ", held back by " + blame(state, position, when.isEmpty() ? "" : "up to ") + ".";
    if (!worst.result().stable()) {
      return who + " is overloaded" + when + blame;
    }
    if (worst.onSpeed().isSafe() && !worst.verdict().isSafe()) {
      blame += " It " + TargetKind.describe(worst) + ".";
    }
    String share = GroupTable.share(worst) + " of its " + Units.rate(worst.nominalPeak());
    return who + " gets " + TargetKind.SPEED.estimate(worst).text() + when + ", " + share + blame;
  }

  /** For example "backhaul (55 % load)". */
  private static String blame(Assessment state, int group, String upTo) {
    OptionalInt blamed = state.linkToBlame(group);
    if (blamed.isEmpty()) {
      return GroupTable.heldBackBy(state, group);
    }
    Link link = state.link(blamed.getAsInt());
    String load = Units.percent(state.linkResult(blamed.getAsInt()).load());
    return link.label() + " (" + upTo + load + (link.sector() ? " airtime)" : " load)");
  }

  /** The size of the network, and the methods with their accuracy. */
  private static String basis(Assessment state, long users) {
    Result result = state.result();
    String text = Words.links(result.links().size()) + ", " + Words.groups(state.groupCount());
    if (users > 0) {
      text += ", " + Units.count(users, "subscriber", "subscribers");
    }
    if (state.groupCount() == 0) {
      return text + ".";
    }
    StringJoiner methods = new StringJoiner(", ", text + ". Method: ", ".");
    uses(result).keySet().forEach(use -> methods.add(use.method + " (" + use.accuracy.key() + ")"));
    String policy = " under " + Words.policy(state.problem().sharing());
    result.completedFlows().ifPresent(flows -> methods.add(Words.transfers(flows) + policy));
    result.classes().stream()
        .mapToDouble(c -> c.metrics().find(Metric.ESTIMATED_ERROR).orElse(0))
        .filter(error -> error > 0)
        .max()
        .ifPresent(error -> methods.add("estimated error " + Units.percent(error)));
    return methods.toString();
  }

  /** How many groups each method gave with each accuracy, in the order of the groups. */
  static Map<MethodUse, Long> uses(Result result) {
    Map<MethodUse, Long> uses = new LinkedHashMap<>();
    result
        .classes()
        .forEach(c -> uses.merge(new MethodUse(c.method(), c.accuracy()), 1L, Long::sum));
    return uses;
  }

  /** Congestion is counted from what the route allows, so it hides a link below the plan. */
  private static String belowFullSpeed(Assessment state) {
    int[] capped =
        IntStream.range(0, state.groupCount())
            .filter(c -> state.linkBelowPlan(c).isPresent())
            .toArray();
    if (capped.length == 0) {
      return "";
    }
    int first = IntStream.of(capped).boxed().min(state.groupOrder()).orElseThrow();
    TrafficClass group = state.traffic(first);
    Link link = state.link(state.linkBelowPlan(first).getAsInt());
    String others = Units.count(capped.length - 1, "other group.", "other groups.");
    return "Even in an idle network, %s cannot reach its full speed of %s: %s gives it at most %s.%s"
        .formatted(
            group.label(),
            Units.rate(group.source().peakRate()),
            (link.sector() ? "its radio on " : "") + link.label(),
            Units.rate(state.problem().effectivePeak(group)),
            capped.length == 1 ? "" : " The like holds for " + others);
  }

  private static String count(Assessment state, Verdict verdict, String ofAll) {
    int count = state.count(verdict);
    return Units.count(count) + ofAll + " " + Words.have(verdict, count);
  }
}
