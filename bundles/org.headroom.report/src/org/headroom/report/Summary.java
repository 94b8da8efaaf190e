package org.headroom.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.headroom.core.Accuracy;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Source;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.Bottlenecks;

/** A result in a few sentences: the verdict, who is slowest and why, and how sure that is. */
public final class Summary {
  /** A class this close to its peak is not held back by anything. */
  private static final double FULL_SPEED = 0.9995;

  private final Problem problem;
  private final Result result;
  private final List<Standing> standings;
  private final Bottlenecks blame;

  /** Ranks the classes. */
  public Summary(Problem problem, Result result) {
    this.problem = problem;
    this.result = result;
    standings = Standing.worstFirst(problem, result);
    blame = new Bottlenecks(problem, result);
  }

  /** Every class, worst first. */
  public List<Standing> standings() {
    return standings;
  }

  /** Whether all is well, and if not, what is wrong. */
  public String verdict() {
    if (standings.isEmpty()) {
      return "There is no traffic to analyse.";
    }
    List<String> sentences = new ArrayList<>();
    long overloaded = result.links().stream().filter(LinkResult::overloaded).count();
    if (overloaded > 0) {
      sentences.add(Units.count(overloaded, "link is", "links are") + " overloaded.");
    }
    tell(sentences, Verdict.UNSTABLE, "has no steady state", "have no steady state");
    tell(sentences, Verdict.MISSED, "misses its target", "miss their targets");
    tell(sentences, Verdict.UNCERTAIN, "may miss its target", "may miss their targets");
    if (!sentences.isEmpty()) {
      return String.join(" ", sentences);
    }
    return count(Verdict.MET) > 0
        ? "Every target is met."
        : "No link is overloaded. The model sets no targets.";
  }

  /** Who is slowest for their peak, by how much, and which link is to blame. */
  public Optional<String> slowest() {
    return standings.stream()
        .filter(s -> !s.result().stable() || s.result().metrics().has(s.speedMetric()))
        .min(Comparator.comparingDouble(Standing::share))
        .map(this::describe);
  }

  /** The size of the network, and the methods with their accuracy. */
  public String basis() {
    long subscribers = 0;
    for (Standing standing : standings) {
      subscribers += standing.traffic().source() instanceof Source.Subscribers s ? s.count() : 0;
    }
    String size =
        Units.count(problem.links().size(), "link", "links")
            + ", "
            + Units.count(standings.size(), "class", "classes")
            + (subscribers > 0 ? ", " + Units.count(subscribers, "subscriber", "subscribers") : "");
    String methods =
        result.classes().stream()
            .map(c -> c.method() + " (" + c.accuracy().key() + ")")
            .distinct()
            .collect(Collectors.joining(", "));
    String flows =
        result.completedFlows().isPresent()
            ? ", " + Units.count(result.completedFlows().getAsLong(), "flow", "flows")
            : "";
    double error =
        result.classes().stream()
            .mapToDouble(c -> c.metrics().find(Metric.ESTIMATED_ERROR).orElse(0))
            .max()
            .orElse(0);
    String stated = error > 0 ? ", estimated error " + Units.percent(error) : "";
    return size + (methods.isEmpty() ? "." : ". Method: " + methods + flows + stated + ".");
  }

  /** What holds a class back: a link's name, its own line, or nothing. */
  public String culprit(Standing standing) {
    if (Bottlenecks.fillsOwnLine(standing.traffic())) {
      return "its own access line";
    }
    return standing.share() >= FULL_SPEED
        ? ""
        : problem.links().get(blame.of(standing.traffic())).label();
  }

  /** A class's speed as a share of its peak, marked where it is an estimate. */
  public static String shareOfPeak(Standing standing) {
    if (!standing.result().metrics().has(standing.speedMetric())) {
      return "";
    }
    String share = Units.percent(standing.share());
    boolean plain =
        standing.result().accuracy() == Accuracy.EXACT || !Character.isDigit(share.charAt(0));
    return plain ? share : "~" + share;
  }

  private String describe(Standing slowest) {
    String name = slowest.traffic().label();
    if (Bottlenecks.fillsOwnLine(slowest.traffic())) {
      return "Slowest: " + name + " asks for more than its own access line can carry.";
    }
    if (slowest.share() >= FULL_SPEED) {
      return "Every class gets practically its full speed.";
    }
    String link =
        culprit(slowest)
            + " ("
            + Units.percent(result.links().get(blame.of(slowest.traffic())).load())
            + " load)";
    if (!slowest.result().stable()) {
      return "Slowest: " + name + " slows down without end, because of " + link + ".";
    }
    return "Slowest: %s gets %s, %s of its %s, held back by %s."
        .formatted(
            name,
            Units.result(
                slowest.result().metrics(), slowest.speedMetric(), slowest.result().accuracy()),
            shareOfPeak(slowest),
            Units.rate(slowest.peak()),
            link);
  }

  private void tell(List<String> sentences, Verdict verdict, String one, String many) {
    long count = count(verdict);
    if (count > 0) {
      String all = Units.count(standings.size(), "class", "classes");
      sentences.add(Units.count(count) + " of " + all + " " + (count == 1 ? one : many) + ".");
    }
  }

  private long count(Verdict verdict) {
    return standings.stream().filter(standing -> standing.verdict() == verdict).count();
  }
}
