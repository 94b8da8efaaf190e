package org.headroom.planning.sweep;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.core.Analysis;
import org.headroom.core.LinkResult;
import org.headroom.core.MethodException;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.Assessor;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.support.MergedProblem;
import org.headroom.planning.support.Parallel;
import org.headroom.planning.support.SearchProblem;

/**
 * Which analyses to run.
 *
 * @param parameter what varies
 * @param values its values, in base units
 * @param methods the names of the methods, each run at every value
 * @param classes the positions of the classes whose results are kept
 */
public record Sweep(
    Parameter parameter, List<Double> values, List<String> methods, List<Integer> classes) {
  /** The most values that a range may have. */
  public static final int MOST_POINTS = 10_000;

  private static final double MOST_OPERATIONS = 2e10;
  private static final double MOST_OPERATIONS_FOR_A_SKETCH = 1e9;

  /** Copies the lists. */
  public Sweep {
    values = List.copyOf(values);
    methods = methods.stream().distinct().toList();
    classes = classes.stream().distinct().toList();
  }

  /**
   * One analysis.
   *
   * @param value of the parameter
   * @param method as it was asked for
   * @param refusal why the method does not apply at this value; the lists are then empty
   * @param classes one for each class of the sweep
   * @param links every link
   * @param unsafe how many of all the classes are unstable, miss a target or may miss one
   * @param uncertain how many of those only may miss one
   */
  public record Sample(
      double value,
      String method,
      Optional<String> refusal,
      List<GroupOutcome> classes,
      List<LinkResult> links,
      int unsafe,
      int uncertain) {
    /** Copies the lists. */
    public Sample {
      classes = List.copyOf(classes);
      links = List.copyOf(links);
    }
  }

  /**
   * The results.
   *
   * @param sweep what was asked
   * @param problem the model as it is
   * @param samples by method, then by value
   * @param warnings those of all the analyses
   * @param estimated whether coarse analyses stood in for full ones, which would take too long
   */
  public record Curves(
      Sweep sweep,
      Problem problem,
      List<Sample> samples,
      List<String> warnings,
      boolean estimated) {
    /** Copies the lists. */
    public Curves {
      samples = List.copyOf(samples);
      warnings = List.copyOf(warnings);
    }

    /** The samples of one method, by value. */
    public List<Sample> of(String method) {
      return samples.stream().filter(sample -> sample.method().equals(method)).toList();
    }
  }

  /** The classes worth drawing: all if they are few, otherwise the worst served today. */
  public static List<Integer> notableClasses(
      Problem problem, Analysis analysis, int most, Progress progress) {
    if (problem.classes().size() <= most) {
      return IntStream.range(0, problem.classes().size()).boxed().toList();
    }
    Assessment today = new Assessor(analysis).assessQuietly(problem, progress);
    return today.worstFirst(most).stream().sorted().toList();
  }

  /**
   * Runs the analyses in parallel.
   *
   * @throws InputException if the parameter cannot take a value
   * @throws MethodException if a method is unknown, or applies at none of the values
   * @throws java.util.concurrent.CancellationException if cancelled
   */
  public Curves run(Problem problem, Analysis analysis, Progress progress) {
    return run(problem, analysis, isTooCostly(problem, analysis, MOST_OPERATIONS), progress);
  }

  /** The same for a picture, which is estimated unless the analyses take next to no time. */
  public Curves sketch(Problem problem, Analysis analysis, Progress progress) {
    // A method that is quick today may take very long near full load.
    double mostEach =
        MOST_OPERATIONS_FOR_A_SKETCH / values.size()
            + SearchProblem.MOST_OVERHEADS * Assessor.overhead(problem);
    return run(
        problem,
        analysis.within(mostEach),
        isTooCostly(problem, analysis, MOST_OPERATIONS_FOR_A_SKETCH),
        progress);
  }

  /** Whoever names a method wants its own numbers. */
  private boolean isTooCostly(Problem problem, Analysis analysis, double mostOperations) {
    return methods.equals(List.of(Analysis.AUTO))
        && new Assessor(analysis).operations(problem) * values.size() > mostOperations;
  }

  private Curves run(Problem problem, Analysis analysis, boolean estimated, Progress progress) {
    values.forEach(value -> parameter.check(problem, value));
    Analysis reusing = analysis.remembering();

    Assessor coarse = SearchProblem.coarse(problem, new Assessor(reusing));
    List<Integer> kept =
        Stream.concat(classes.stream(), parameter.group().stream().boxed()).toList();
    MergedProblem merged =
        estimated ? MergedProblem.of(problem, kept) : MergedProblem.none(problem);
    Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
    List<Sample> samples =
        Parallel.map(
            methods.size() * values.size(),
            progress,
            k -> {
              Assessor assessor =
                  estimated ? coarse : new Assessor(reusing, methods.get(k / values.size()));
              return sample(merged, values.get(k % values.size()), assessor, warnings, progress);
            });
    Curves curves = new Curves(this, problem, samples, List.copyOf(warnings), estimated);
    for (String method : methods) {
      List<Sample> refused =
          curves.of(method).stream().filter(sample -> sample.refusal().isPresent()).toList();
      if (refused.isEmpty()) {
        continue;
      }
      String reason = refused.get(0).refusal().orElseThrow();
      if (refused.size() == values.size()) {
        throw new MethodException(reason);
      }
      warnings.add(
          "%s left out, from %s on. %s"
              .formatted(
                  Units.count(refused.size(), "point is", "points are"),
                  parameter.format(refused.get(0).value()),
                  reason));
    }
    return new Curves(this, problem, samples, List.copyOf(warnings), estimated);
  }

  private Sample sample(
      MergedProblem merged,
      double value,
      Assessor assessor,
      Set<String> warnings,
      Progress progress) {
    try {
      Problem varied = parameter.moved(merged::mergedInto).apply(merged.problem(), value);
      Assessment state = assessor.assessQuietly(varied, progress);
      warnings.addAll(state.result().warnings());
      return new Sample(
          value,
          assessor.method(),
          Optional.empty(),
          classes.stream().map(c -> merged.outcome(state, c)).toList(),
          state.result().links(),
          merged.count(state.verdicts(), verdict -> !verdict.isSafe()),
          merged.count(state.verdicts(), Verdict.UNCERTAIN::equals));
    } catch (MethodException e) {
      return new Sample(
          value, assessor.method(), Optional.of(e.getMessage()), List.of(), List.of(), 0, 0);
    }
  }
}
