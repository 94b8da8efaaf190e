package org.headroom.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;

/** A problem, its result, and the verdict on each of its classes. */
public record Assessment(Problem problem, Result result, List<Verdict> verdicts) {
  /** Copies the list. */
  public Assessment {
    verdicts = List.copyOf(verdicts);
  }

  /** Judges a result. */
  public static Assessment of(Problem problem, Result result) {
    List<Verdict> verdicts = new ArrayList<>();
    for (int c = 0; c < problem.classes().size(); c++) {
      verdicts.add(Verdict.of(problem, problem.classes().get(c), result.classes().get(c)));
    }
    return new Assessment(problem, result, verdicts);
  }

  /** Whether no link is overloaded and every class surely gets what it must. */
  public boolean isSafe() {
    return verdicts.stream().allMatch(Verdict::isSafe) && overloadedLinks().isEmpty();
  }

  /** The positions of the classes that are unstable, miss a target, or may miss one. */
  public List<Integer> unsafeClasses() {
    return IntStream.range(0, verdicts.size())
        .filter(c -> !verdicts.get(c).isSafe())
        .boxed()
        .toList();
  }

  /** The positions of the overloaded links. */
  public List<Integer> overloadedLinks() {
    return IntStream.range(0, result.links().size())
        .filter(link -> result.links().get(link).overloaded())
        .boxed()
        .toList();
  }

  /** How sure the least sure verdict is. */
  public Accuracy accuracy() {
    return IntStream.range(0, verdicts.size())
        .filter(c -> result.classes().get(c).accuracy() != Accuracy.EXACT)
        .mapToObj(c -> standing(c).accuracy())
        .reduce(Accuracy.EXACT, Assessment::lessSure);
  }

  /** The less sure of two accuracies. */
  public static Accuracy lessSure(Accuracy one, Accuracy other) {
    return one.compareTo(other) >= 0 ? one : other;
  }

  /** What one class gets and needs. */
  public Standing standing(int position) {
    TrafficClass traffic = problem.classes().get(position);
    return new Standing(
        traffic,
        result.classes().get(position),
        verdicts.get(position),
        problem.requiredThroughput(traffic),
        problem.nominalPeak(traffic));
  }

  /** The positions of all classes, the worst served first. */
  public List<Integer> worstFirst() {
    List<Standing> all = IntStream.range(0, verdicts.size()).mapToObj(this::standing).toList();
    return IntStream.range(0, all.size())
        .boxed()
        .sorted(Comparator.comparing(all::get, Standing.WORST_FIRST))
        .toList();
  }
}
