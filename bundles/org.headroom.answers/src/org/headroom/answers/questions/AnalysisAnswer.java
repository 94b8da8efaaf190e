package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.headroom.planning.Bottleneck;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.SubscriberSite;
import org.headroom.planning.curves.PooledTests;

/** What do users get today? The answer of an analysis or a simulation. */
public final class AnalysisAnswer {
  record MethodUse(String method, Accuracy accuracy) {}

  private AnalysisAnswer() {}

  /** The whole answer. Its first table is of the groups, and its last of the links. */
  public static Answer of(Assessment state) {
    return of(state, 0, GroupColumns.worstFirst(state), "", true);
  }

  /** The same with the number of subscribers, which takes the sites of the study to tell. */
  public static Answer of(Study study, Assessment state) {
    return of(state, SubscriberSite.count(study), GroupColumns.worstFirst(state), "", true);
  }

  /** For the report, which lists fewer groups, and has a section of its own for pooled tests. */
  static Answer of(
      Assessment state, long subscribers, List<Integer> groups, String caption, boolean pooled) {
    Note headline = headline(state);
    Answer.Builder answer =
        Answer.of("What users get today", headline.tone(), headline.text())
            .warnings(state.result().warnings());
    if (state.verdicts().isEmpty()) {
      return answer.note(basis(state, 0)).build();
    }
    Set<Metric> present = GroupTable.metrics(state);
    answer
        .note(worstServed(state))
        .note(ConfirmationNote.of(state.confirmation()))
        .note(Tone.DOUBTFUL, belowFullSpeed(state))
        .show(
            GroupTable.columns(state, groups, present, SimulatedValues.NONE)
                .caption(caption)
                .build());
    if (pooled && present.contains(Metric.PASS_RATE) && groups.size() > 1) {
      PooledTests tests = PooledTests.passRates(state);
      answer.note(SpeedTestsAnswer.sentence(tests)).show(SpeedTestsAnswer.table(tests));
    }
    TransferTables.addTo(answer, state, present);
    answer.note(basis(state, subscribers)).show(LinkTable.of(state, SimulatedValues.NONE));
    answer.footnote(
        "Speed is what a user gets on average while active. Congested is the share of that time spent below the best speed that the route allows.");
    if (state.result().links().stream().anyMatch(link -> link.metrics().has(Metric.BOTTLENECK))) {
      answer.footnote("Bottleneck is the share of time in which a link holds traffic back.");
    }
    if (state.result().classes().get(0).hour().isPresent()) {
      answer.footnote(
          "Each group is shown in its slowest hour and each link in its fullest. A target must hold in every hour.");
    }
    if (state.accuracy() != Accuracy.EXACT) {
      answer.footnote(
          "~ marks an estimate. "
              + (state.result().completedFlows().isPresent()
                  ? "Ranges are 95 % confidence intervals."
                  : "A range is its bounds, its measured margin or a simulation's confidence interval; a target inside it is not certain."));
    }
    return answer.build();
  }

  /** Whether all is well, and if not, what is wrong. */
  public static Note headline(Assessment state) {
    List<String> sentences = new ArrayList<>();
    int overloaded = state.overloadedLinks().size();
    if (overloaded > 0) {
      sentences.add(Units.count(overloaded, "link is", "links are") + " overloaded.");
    }
    List<Verdict> troubles =
        Stream.of(Verdict.UNSTABLE, Verdict.MISSED, Verdict.UNCERTAIN)
            .filter(verdict -> state.count(verdict) > 0)
            .toList();
    String all = Words.groups(state.verdicts().size());
    if (troubles.size() == 1) {
      sentences.add(count(state, troubles.get(0), " of " + all) + ".");
    } else if (!troubles.isEmpty()) {
      sentences.add(
          "Of "
              + all
              + ", "
              + Words.list(troubles.stream().map(verdict -> count(state, verdict, "")).toList())
              + ".");
    }
    if (state.verdicts().isEmpty()) {
      sentences.add("There is no traffic to analyse.");
    } else if (sentences.isEmpty()) {
      sentences.add(
          state.count(Verdict.MET) > 0
              ? "Every target is met."
              : "No link is overloaded. The model sets no targets.");
    }
    return new Note(Tone.of(state.verdict()), String.join(" ", sentences));
  }

  /** Who is served worst, what they get, and which link is to blame; nothing without groups. */
  public static String worstServed(Assessment state) {
    if (state.worst().isEmpty()) {
      return "";
    }
    int position = state.worst().getAsInt();
    GroupOutcome worst = state.group(position);
    if (worst.result().stable() && worst.speed().isEmpty()) {
      return "";
    }
    Optional<Bottleneck> cause = state.bottleneck(position);
    if (cause.isEmpty()) {
      return "Every group gets practically its full speed"
          + (worst.result().accuracy() == Accuracy.EXACT ? "." : ", by the estimates.");
    }
    String who = "Worst served: " + worst.traffic().label();
    String when = Words.at(worst.result().hour());
    String blame =
        cause.get().link().isEmpty()
            ? GroupTable.heldBackBy(state, position)
            : "%s (%s%s)"
                .formatted(
                    state.problem().links().get(cause.get().link().getAsInt()).label(),
                    when.isEmpty() ? "" : "up to ",
                    LinkTable.load(state, cause.get().link().getAsInt()));
    if (!worst.result().stable()) {
      return who + " is overloaded" + when + ", held back by " + blame + ".";
    }
    return "%s gets %s%s, %s of its %s, held back by %s.%s"
        .formatted(
            who,
            TargetKind.SPEED.estimate(worst).text(),
            when,
            GroupTable.share(worst),
            Units.rate(worst.nominalPeak()),
            blame,
            otherShortfall(state, worst));
  }

  /** Why a group is at risk though its speed is enough. */
  private static String otherShortfall(Assessment state, GroupOutcome group) {
    boolean fastEnough =
        Verdict.onThroughput(state.problem(), group.traffic(), group.result()).isSafe();
    return fastEnough && !group.verdict().isSafe()
        ? " It " + TargetKind.describeBesideSpeed(group) + "."
        : "";
  }

  /** The size of the network, and the methods with their accuracy. */
  private static String basis(Assessment state, long users) {
    Result result = state.result();
    String size =
        Words.links(result.links().size())
            + ", "
            + Words.groups(result.classes().size())
            + (users > 0 ? ", " + Units.count(users, "subscriber", "subscribers") : "");
    String methods =
        uses(result).keySet().stream()
            .map(use -> use.method + " (" + use.accuracy.key() + ")")
            .collect(Collectors.joining(", "));
    String flows =
        result.completedFlows().isPresent()
            ? ", "
                + Units.count(result.completedFlows().getAsLong(), "transfer", "transfers")
                + " under "
                + Words.policy(state.problem().sharing())
            : "";
    double error =
        result.classes().stream()
            .mapToDouble(c -> c.metrics().find(Metric.ESTIMATED_ERROR).orElse(0))
            .max()
            .orElse(0);
    String stated = error > 0 ? ", estimated error " + Units.percent(error) : "";
    return size + (methods.isEmpty() ? "." : ". Method: " + methods + flows + stated + ".");
  }

  /** How many groups each method gave with each accuracy, in the order of the groups. */
  static Map<MethodUse, Long> uses(Result result) {
    return result.classes().stream()
        .collect(
            Collectors.groupingBy(
                c -> new MethodUse(c.method(), c.accuracy()),
                LinkedHashMap::new,
                Collectors.counting()));
  }

  /** Congestion is counted from what the route allows, so it hides a link below the plan. */
  private static String belowFullSpeed(Assessment state) {
    int[] capped =
        IntStream.range(0, state.verdicts().size())
            .filter(c -> state.linkBelowPlan(c).isPresent())
            .toArray();
    if (capped.length == 0) {
      return "";
    }
    int first = IntStream.of(capped).boxed().min(state.groupOrder()).orElseThrow();
    TrafficClass group = state.problem().classes().get(first);
    Link link = state.problem().links().get(state.linkBelowPlan(first).getAsInt());
    return "Even in an idle network, %s cannot reach its full speed of %s: %s%s gives it at most %s.%s"
        .formatted(
            group.label(),
            Units.rate(group.source().peakRate()),
            link.sector() ? "its radio on " : "",
            link.label(),
            Units.rate(state.problem().effectivePeak(group)),
            capped.length == 1
                ? ""
                : " The like holds for "
                    + Units.count(capped.length - 1, "other group.", "other groups."));
  }

  private static String count(Assessment state, Verdict verdict, String ofAll) {
    int count = state.count(verdict);
    return Units.count(count) + ofAll + " " + Words.have(verdict, count);
  }
}
