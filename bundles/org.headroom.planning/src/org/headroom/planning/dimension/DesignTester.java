package org.headroom.planning.dimension;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.headroom.core.Accuracy;
import org.headroom.core.Progress;
import org.headroom.core.TrafficClass;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.support.DelayLimit;
import org.headroom.planning.support.Parallel;

/** Analyses designs in every case. Thread-safe. */
final class DesignTester {
  private static final int MOST_HOPS = 200_000;
  private static final int LEAST_HOPS_EACH = 1000;

  /** An analysed design, with what it teaches about the designs around it. */
  record Trial(double[] design, boolean safe, List<DelayLimit> limits) {}

  private final Assessor assessor;
  private final List<DesignCase> cases;
  private final Progress progress;

  private final AtomicReference<Accuracy> accuracy = new AtomicReference<>(Accuracy.EXACT);

  /** The case that failed last is the likeliest to fail next. */
  private volatile int hardest;

  DesignTester(Assessor assessor, List<DesignCase> cases, Progress progress) {
    this.assessor = assessor;
    this.cases = cases;
    this.progress = progress.quiet();
  }

  /** How sure the least sure verdict so far was. */
  Accuracy accuracy() {
    return accuracy.get();
  }

  /** How many designs like this one the search can afford. */
  double affordable(double[] design) {
    return assessor.affordableAnalyses(cases.get(0).with(design)) / cases.size();
  }

  boolean accepts(double[] design) {

    int first = hardest;
    for (int k = 0; k < cases.size(); k++) {
      int index = (first + k) % cases.size();
      DesignCase designCase = cases.get(index);
      if (!designCase.failing(assess(designCase, design)).isEmpty()) {
        hardest = index;
        return false;
      }
    }
    return true;
  }

  Trial examine(double[] design) {

    int most = Math.max(LEAST_HOPS_EACH, MOST_HOPS / cases.size());
    List<Trial> each =
        Parallel.map(
            cases.size(),
            progress,
            index -> {
              DesignCase designCase = cases.get(index);
              Assessment state = assess(designCase, design);
              boolean safe = designCase.failing(state).isEmpty();
              return new Trial(
                  design,
                  safe,
                  DelayLimit.of(state, c -> !designCase.isWaived(state.traffic(c)), most));
            });
    return new Trial(
        design,
        each.stream().allMatch(Trial::safe),
        each.stream().flatMap(trial -> trial.limits().stream()).toList());
  }

  /** Gives up on the classes that fail in a design, which then passes. */
  void waiveFailing(double[] design) {

    for (DesignCase designCase : cases) {
      for (TrafficClass failing : designCase.failing(assess(designCase, design))) {
        designCase.waive(failing, Cause.of(Cause.Kind.FAILS_AT_LARGEST));
      }
    }
  }

  private Assessment assess(DesignCase designCase, double[] design) {
    Assessment state = assessor.assessQuietly(designCase.with(design), progress);
    accuracy.accumulateAndGet(state.accuracy(), Assessment::lessSure);
    return state;
  }
}
