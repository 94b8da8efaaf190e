package org.headroom.planning.dimension;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.headroom.core.Accuracy;
import org.headroom.core.Progress;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.Standing;
import org.headroom.planning.support.Allowance;
import org.headroom.planning.support.Parallel;

/** Analyses designs in every situation, and counts them. Thread-safe. */
final class Judge {
  private static final int MOST_ALLOWANCES = 30_000;
  private static final int LEAST_ALLOWANCES_EACH = 100;

  /** An analysed design, with what it teaches about the designs around it. */
  record Trial(double[] design, boolean safe, List<Allowance> allowances) {}

  private final Assessor assessor;
  private final List<Situation> situations;
  private final Progress progress;
  private final AtomicInteger tried = new AtomicInteger();
  private final AtomicReference<Accuracy> accuracy = new AtomicReference<>(Accuracy.EXACT);

  /** The situation that failed last is the likeliest to fail next. */
  private volatile int hardest;

  Judge(Assessor assessor, List<Situation> situations, Progress progress) {
    this.assessor = assessor;
    this.situations = situations;
    this.progress = Parallel.cancellationOf(progress);
  }

  int tried() {
    return tried.get();
  }

  /** How sure the least sure verdict so far was. */
  Accuracy accuracy() {
    return accuracy.get();
  }

  /** How many designs like this one the search can afford. */
  double affordable(double[] design) {
    return assessor.affordableAnalyses(situations.get(0).with(design)) / situations.size();
  }

  boolean accepts(double[] design) {
    tried.incrementAndGet();
    int first = hardest;
    for (int k = 0; k < situations.size(); k++) {
      int index = (first + k) % situations.size();
      Situation situation = situations.get(index);
      if (!situation.failing(assess(situation, design)).isEmpty()) {
        hardest = index;
        return false;
      }
    }
    return true;
  }

  Trial examine(double[] design) {
    tried.incrementAndGet();
    int most = Math.max(LEAST_ALLOWANCES_EACH, MOST_ALLOWANCES / situations.size());
    List<Trial> each =
        Parallel.map(
            situations.size(),
            progress,
            index -> {
              Situation situation = situations.get(index);
              Assessment state = assess(situation, design);
              boolean safe = situation.failing(state).isEmpty();
              return new Trial(design, safe, Allowance.of(state, situation::isWaived, most));
            });
    return new Trial(
        design,
        each.stream().allMatch(Trial::safe),
        each.stream().flatMap(trial -> trial.allowances().stream()).toList());
  }

  /** Gives up on the classes that fail in a design, which then passes. */
  void waiveFailing(double[] design, String preamble) {
    tried.incrementAndGet();
    for (Situation situation : situations) {
      for (Standing failing : situation.failing(assess(situation, design))) {
        situation.waive(failing.traffic(), preamble + failing.describe());
      }
    }
  }

  private Assessment assess(Situation situation, double[] design) {
    Assessment state = assessor.assess(situation.with(design), progress);
    accuracy.accumulateAndGet(state.accuracy(), Assessment::lessSure);
    return state;
  }
}
