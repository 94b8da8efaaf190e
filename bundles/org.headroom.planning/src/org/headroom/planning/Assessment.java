package org.headroom.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.core.support.Lazy;
import org.headroom.planning.support.LinkDemand;

/**
 * A problem, its result and the verdict on each group, with the rankings and the links to blame
 * that every output shares. Groups and links are given by position. Thread-safe.
 */
public final class Assessment {
  private final Problem problem;
  private final Result result;
  private final List<Verdict> verdicts;
  private final Optional<Confirmation> confirmation;
  private final BottleneckFinder finder;
  private final Supplier<GroupRanking> ranking;
  private final Supplier<int[]> atRisk;

  Assessment(
      Problem problem, Result result, List<Verdict> verdicts, Optional<Confirmation> confirmation) {
    this.confirmation = confirmation;
    this.problem = problem;
    this.result = result;
    this.verdicts = List.copyOf(verdicts);
    finder = new BottleneckFinder(problem, result);
    ranking = new Lazy<>(() -> GroupRanking.of(this));
    atRisk = new Lazy<>(this::countGroupsAtRisk);
  }

  /** Judges a result. */
  public static Assessment of(Problem problem, Result result) {
    List<Verdict> verdicts = new ArrayList<>(problem.classes().size());
    for (int c = 0; c < problem.classes().size(); c++) {
      verdicts.add(Verdict.of(problem, problem.classes().get(c), result.classes().get(c)));
    }
    return new Assessment(problem, result, verdicts, Optional.empty());
  }

  /** What was solved. */
  public Problem problem() {
    return problem;
  }

  /** What came of it. */
  public Result result() {
    return result;
  }

  /** One of the problem's links. */
  public Link link(int position) {
    return problem.links().get(position);
  }

  /** What one link sees. */
  public LinkResult linkResult(int position) {
    return result.links().get(position);
  }

  /** One of the problem's groups. */
  public TrafficClass traffic(int position) {
    return problem.classes().get(position);
  }

  /** What one group gets. */
  public ClassResult groupResult(int position) {
    return result.classes().get(position);
  }

  /** How many groups there are. */
  public int groupCount() {
    return verdicts.size();
  }

  /** One for each group. */
  public List<Verdict> verdicts() {
    return verdicts;
  }

  /** What simulation made of the verdicts that were not certain, if it was asked. */
  public Optional<Confirmation> confirmation() {
    return confirmation;
  }

  /** How many groups have this verdict. */
  public int count(Verdict verdict) {
    return (int) verdicts.stream().filter(verdict::equals).count();
  }

  /** The worst verdict; {@code UNSTABLE} also if a link is overloaded that no group crosses. */
  public Verdict verdict() {
    return overloadedLinks().isEmpty()
        ? verdicts.stream().reduce(Verdict.NO_TARGET, Verdict::orWorse)
        : Verdict.UNSTABLE;
  }

  /** Whether no link is overloaded and every group surely gets what it must. */
  public boolean isSafe() {
    return verdict().isSafe();
  }

  /** The groups that are overloaded, miss a target, or may miss one. */
  public List<Integer> unsafeClasses() {
    return IntStream.range(0, verdicts.size())
        .filter(c -> !verdicts.get(c).isSafe())
        .boxed()
        .toList();
  }

  /** The overloaded links. */
  public List<Integer> overloadedLinks() {
    return IntStream.range(0, result.links().size())
        .filter(link -> result.links().get(link).overloaded())
        .boxed()
        .toList();
  }

  /** How sure the least sure verdict is. */
  public Accuracy accuracy() {
    return IntStream.range(0, verdicts.size())
        .filter(
            c ->
                result.classes().get(c).accuracy() != Accuracy.EXACT
                    || problem.classes().get(c).targets().minPassRate().isPresent())
        .mapToObj(c -> group(c).accuracy())
        .reduce(Accuracy.EXACT, Assessment::lessSure);
  }

  /** The less sure of two accuracies. */
  public static Accuracy lessSure(Accuracy one, Accuracy other) {
    return one.compareTo(other) >= 0 ? one : other;
  }

  /** What one group gets and needs. */
  public GroupOutcome group(int position) {
    return GroupOutcome.of(
        problem, traffic(position), groupResult(position), verdicts.get(position));
  }

  /** Every group, by {@link GroupOutcome#RANKING}. The start of the list costs no sort. */
  public List<Integer> worstFirst() {
    return ranking.get().all();
  }

  /** The start of {@link #worstFirst()}, found without sorting the rest. */
  public List<Integer> worstFirst(int most) {
    return ranking.get().first(most);
  }

  /** The first of {@link #worstFirst()}. */
  public OptionalInt worst() {
    return worstFirst(1).stream().mapToInt(Integer::intValue).findFirst();
  }

  /** Compares groups as {@link #worstFirst()} does, cheaply. */
  public Comparator<Integer> groupOrder() {
    return ranking.get()::compare;
  }

  /** What holds a group back most; nothing if it is at full speed and no target is at risk. */
  public Optional<Bottleneck> bottleneck(int group) {
    return finder.of(group(group));
  }

  /** The link of {@link #bottleneck}, if it names one. */
  public OptionalInt linkToBlame(int group) {
    return bottleneck(group).map(Bottleneck::link).orElse(OptionalInt.empty());
  }

  /** The link that keeps a group below its own access or peak rate even when idle, if any does. */
  public OptionalInt linkBelowPlan(int group) {
    return finder.belowOwnRate(problem.classes().get(group));
  }

  /** For searches: the demand on the links in a group's slowest hour. */
  public LinkDemand demandOf(int group) {
    return finder.demand(result.classes().get(group).hour());
  }

  /** How many of the {@link #unsafeClasses} blame a link. */
  public int groupsAtRisk(int link) {
    return atRisk.get()[link];
  }

  /**
   * The one ranking of links, worst first: overloaded, to blame for a target at risk, the rest;
   * within each, the fullest; then by id.
   */
  public List<Integer> linksWorstFirst() {
    List<LinkResult> links = result.links();
    return IntStream.range(0, links.size())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(
                    link -> links.get(link).overloaded() ? 0 : groupsAtRisk(link) > 0 ? 1 : 2)
                .thenComparingDouble(link -> (float) -links.get(link).load())
                .thenComparing(link -> links.get(link).id()))
        .toList();
  }

  private int[] countGroupsAtRisk() {
    int[] counts = new int[problem.links().size()];
    unsafeClasses().forEach(c -> linkToBlame(c).ifPresent(link -> counts[link]++));
    return counts;
  }
}
