package org.headroom.planning;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.headroom.core.Analysis;
import org.headroom.core.ClassResult;
import org.headroom.core.Fit;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.TrafficClass;

/** Solves problems by one method, and judges every group by its targets. Thread-safe. */
public final class Assessor {
  /** What an analysis costs for each group, beside the solver's arithmetic. */
  private static final double OPERATIONS_PER_GROUP = 5000;

  /** The operations that a search may spend: a few seconds. */
  private static final double SEARCH_OPERATIONS = 4e9;

  private final Analysis analysis;
  private final String method;
  private final Optional<ConfirmOptions> confirm;
  private final Optional<Function<TrafficClass, IntervalEnd>> ends;

  /** Uses the most accurate method that is affordable. */
  public Assessor(Analysis analysis) {
    this(analysis, Analysis.AUTO);
  }

  /** Uses the named method. */
  public Assessor(Analysis analysis, String method) {
    this(analysis, method, Optional.empty(), Optional.empty());
  }

  private Assessor(
      Analysis analysis,
      String method,
      Optional<ConfirmOptions> confirm,
      Optional<Function<TrafficClass, IntervalEnd>> ends) {
    this.analysis = analysis;
    this.method = method;
    this.confirm = confirm;
    this.ends = ends;
  }

  /** What solves. */
  public Analysis analysis() {
    return analysis;
  }

  /** The name of the method. */
  public String method() {
    return method;
  }

  /** An assessor for a series of similar problems, which reuses what an edit leaves unchanged. */
  public Assessor remembering() {
    return new Assessor(analysis.remembering(), method, confirm, ends);
  }

  /** An assessor for searches, which may trade an error of about 1 % for speed. */
  public Assessor coarse() {
    return new Assessor(analysis.coarse(), method, confirm, ends);
  }

  /** For searches: where {@code auto} would take more operations, it takes a rougher method. */
  public Assessor within(double operations) {
    return new Assessor(analysis.within(operations), method, confirm, ends);
  }

  /** An assessor that simulates where a verdict is not certain. */
  public Assessor confirming(ConfirmOptions options) {
    return new Assessor(analysis, method, Optional.of(options), ends);
  }

  /** Whether it simulates where a verdict is not certain. */
  public boolean confirms() {
    return confirm.isPresent();
  }

  /** For searches only: an assessor that takes one value of each group's intervals as the truth. */
  public Assessor countingOn(Function<TrafficClass, IntervalEnd> end) {
    return new Assessor(analysis, method, confirm, Optional.of(end));
  }

  /** Solves and judges a problem, and confirms it if this assessor {@link #confirms}. */
  public Assessment assess(Problem problem, Progress progress) {
    double solving = confirms() ? 0.1 : 1;
    return confirm(solve(problem, progress.slice(0, solving)), progress.slice(solving, 1));
  }

  /** Solves and judges one problem of many: it neither reports progress nor confirms. */
  public Assessment assessQuietly(Problem problem, Progress progress) {
    return solve(problem, progress.quiet());
  }

  /**
   * Simulates the parts with a verdict that is not certain, if this assessor {@link #confirms}.
   *
   * @throws org.headroom.core.MethodException if no simulator takes such a part
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public Assessment confirm(Assessment analysed, Progress progress) {
    return confirm
        .map(options -> new Confirmer(this, options, analysed).run(progress))
        .orElse(analysed);
  }

  /** Judges a result as this assessor would have. */
  public Assessment judge(Problem problem, Result result) {
    if (ends.isEmpty()) {
      return Assessment.of(problem, result);
    }
    List<TrafficClass> classes = problem.classes();
    List<ClassResult> narrowed =
        IntStream.range(0, classes.size())
            .mapToObj(
                c ->
                    ends.get()
                        .apply(classes.get(c))
                        .narrow(classes.get(c), result.classes().get(c)))
            .toList();
    return Assessment.of(problem, new Result(result.links(), narrowed, result.warnings()));
  }

  /**
   * How many analyses like this one a search may spend: tens of thousands for a handful of groups,
   * a few for ten thousand. It counts operations, not time, so that results repeat.
   */
  public double affordableAnalyses(Problem problem) {
    double classes = problem.classes().size();
    return SEARCH_OPERATIONS / (operations(problem) + 5 * classes * classes);
  }

  /** A rough count of the arithmetic in one analysis, where 1e9 takes about a second. */
  public double operations(Problem problem) {
    double solving =
        analysis.assess(problem, method) instanceof Fit.Applies fit ? fit.operations() : 0;
    return solving + overhead(problem);
  }

  /** What an analysis costs by any method, for the size of the network alone. */
  public static double overhead(Problem problem) {
    double hops = problem.classes().stream().mapToDouble(c -> c.route().size()).sum();
    return OPERATIONS_PER_GROUP * (problem.classes().size() + 1)
        + 100 * hops
        + 500.0 * problem.links().size();
  }

  private Assessment solve(Problem problem, Progress progress) {
    progress.checkCancelled();
    return judge(problem, analysis.solve(problem, method, progress));
  }
}
