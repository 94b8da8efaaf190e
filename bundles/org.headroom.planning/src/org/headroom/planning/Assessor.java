package org.headroom.planning;

import org.headroom.core.Analysis;
import org.headroom.core.Fit;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.planning.support.Parallel;

/** Solves problems by one method, and judges every class by its targets. Thread-safe. */
public record Assessor(Analysis analysis, String method) {
  /** Uses the most accurate method that is affordable. */
  public Assessor(Analysis analysis) {
    this(analysis, Analysis.AUTO);
  }

  /** An assessor for a series of similar problems, which reuses what an edit leaves unchanged. */
  public Assessor remembering() {
    return new Assessor(analysis.remembering(), method);
  }

  /** Solves and judges a problem. */
  public Assessment assess(Problem problem, Progress progress) {
    progress.checkCancelled();
    return Assessment.of(problem, analysis.solve(problem, method, progress));
  }

  /** Solves and judges one problem of many: it heeds cancellation but reports no progress. */
  public Assessment assessQuietly(Problem problem, Progress progress) {
    return assess(problem, Parallel.cancellationOf(progress));
  }

  /**
   * How many analyses like this one a search may spend: tens of thousands for a handful of classes,
   * a few for ten thousand. It counts operations, not time, so that results repeat.
   */
  public double affordableAnalyses(Problem problem) {
    double classes = problem.classes().size();
    double solving =
        analysis.assess(problem, method) instanceof Fit.Applies fit ? fit.operations() : 0;
    return 4e9 / (solving + 5000 * (classes + 1) + 5 * classes * classes);
  }
}
