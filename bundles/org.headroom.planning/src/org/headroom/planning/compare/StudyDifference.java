package org.headroom.planning.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.core.Interval;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;
import org.headroom.core.Verdict;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;

/**
 * Two networks matched by the ids of their groups and links: who gains, who loses and what changed.
 *
 * @param before the first network
 * @param after the second
 * @param groups every group of either: losers first, then gainers, each by how much; then the rest
 * @param links every link of either: the edited first, then by the change in load
 * @param edits what differs in the models themselves, links first
 */
public record StudyDifference(
    Assessment before,
    Assessment after,
    List<GroupPair> groups,
    List<LinkPair> links,
    List<ModelEdit> edits) {
  /** A smaller change of speed, relative, or of a pass rate is neither a gain nor a loss. */
  public static final double NOTABLE = 0.005;

  /** What became of a group. A change of verdict counts before one of speed. */
  public enum Effect {
    LOSES,
    GAINS,
    REMOVED,
    ADDED,
    SAME
  }

  /** One group in both networks, or in only one. */
  public record GroupPair(String id, Optional<GroupOutcome> before, Optional<GroupOutcome> after) {
    /** The group as it is in the second network, or else in the first. */
    public TrafficClass traffic() {
      return after.or(() -> before).orElseThrow().traffic();
    }

    /** Its speed after over its speed before, less 1; empty unless it has both. */
    public OptionalDouble speedChange() {
      double ratio = speed(after) / speed(before);
      return Double.isFinite(ratio) ? OptionalDouble.of(ratio - 1) : OptionalDouble.empty();
    }

    /** Whether it gains or loses. */
    public Effect effect() {
      if (before.isEmpty() || after.isEmpty()) {
        return before.isEmpty() ? Effect.ADDED : Effect.REMOVED;
      }
      double change = change();
      return Math.abs(change) < NOTABLE ? Effect.SAME : change > 0 ? Effect.GAINS : Effect.LOSES;
    }

    /**
     * Whether the intervals of its two speeds lie apart, so that the change is no mere estimate.
     */
    public boolean isCertain() {
      if (speedChange().isEmpty()) {
        return true;
      }
      Interval old = range(before.orElseThrow());
      Interval now = range(after.orElseThrow());
      return old.high() <= now.low() || now.high() <= old.low();
    }

    /** Positive for a gain; a change of verdict outweighs any of speed. */
    private double change() {
      if (before.isEmpty() || after.isEmpty()) {
        return 0;
      }
      double speed = speedChange().orElse(0);
      double tests = passRate(after.get()) - passRate(before.get());
      double measured =
          Math.abs(speed) < NOTABLE && Double.isFinite(tests)
              ? tests
              : speed / (1 + Math.max(0, speed));
      return 2 * (trouble(before.get()) - trouble(after.get())) + measured;
    }

    private static int trouble(GroupOutcome group) {
      return group.verdict().orWorse(Verdict.MET).ordinal();
    }

    private static double passRate(GroupOutcome group) {
      return group.result().metrics().find(Metric.PASS_RATE).orElse(Double.NaN);
    }

    private static double speed(Optional<GroupOutcome> group) {
      return group.map(one -> one.speed().orElse(Double.NaN)).orElse(Double.NaN);
    }

    private static Interval range(GroupOutcome group) {
      return group.result().range(group.speedMetric()).orElseThrow();
    }
  }

  /** One link in both networks, or in only one, by its positions there. */
  public record LinkPair(String id, OptionalInt before, OptionalInt after) {}

  /** Copies the lists. */
  public StudyDifference {
    groups = List.copyOf(groups);
    links = List.copyOf(links);
    edits = List.copyOf(edits);
  }

  /** Compares two analyses, such as those before and after a plan. */
  public static StudyDifference of(Assessment before, Assessment after) {
    Problem old = before.problem();
    Problem now = after.problem();
    List<ModelEdit> edits = new ArrayList<>();
    List<LinkPair> links = match(old.links(), now.links(), Link::id, LinkPair::new);
    links.forEach(
        pair ->
            ModelEdit.ofLink(
                pair.id(),
                at(old.links()::get, pair.before()),
                at(now.links()::get, pair.after()),
                edits));
    Set<String> edited = edits.stream().map(ModelEdit::id).collect(Collectors.toSet());
    List<GroupPair> groups =
        match(
            old.classes(),
            now.classes(),
            TrafficClass::id,
            (id, was, is) -> new GroupPair(id, at(before::group, was), at(after::group, is)));
    groups.forEach(
        pair ->
            ModelEdit.ofGroup(
                pair.id(),
                old,
                pair.before().map(GroupOutcome::traffic),
                now,
                pair.after().map(GroupOutcome::traffic),
                edits));
    ModelEdit.ofNetwork(old, now, edits);
    groups.sort(
        Comparator.comparing(GroupPair::effect)
            .thenComparingDouble(pair -> (float) -Math.abs(pair.change())));
    links.sort(
        Comparator.<LinkPair, Boolean>comparing(pair -> !edited.contains(pair.id()))
            .thenComparingDouble(
                pair ->
                    (float) -Math.abs(load(after, pair.after()) - load(before, pair.before()))));
    return new StudyDifference(before, after, groups, links, edits);
  }

  /** How many groups fare in this way. */
  public long count(Effect effect) {
    return groups.stream().filter(pair -> pair.effect() == effect).count();
  }

  private interface Pairing<P> {
    P of(String id, OptionalInt before, OptionalInt after);
  }

  /** By id, so that the order of neither file matters. */
  private static <T, P> List<P> match(
      List<T> old, List<T> now, Function<T, String> id, Pairing<P> pairing) {
    Map<String, int[]> positions = new TreeMap<>();
    IntStream.range(0, old.size())
        .forEach(k -> positions.put(id.apply(old.get(k)), new int[] {k, -1}));
    IntStream.range(0, now.size())
        .forEach(
            k -> positions.computeIfAbsent(id.apply(now.get(k)), key -> new int[] {-1, -1})[1] = k);
    List<P> pairs = new ArrayList<>();
    positions.forEach(
        (key, both) -> pairs.add(pairing.of(key, position(both[0]), position(both[1]))));
    return pairs;
  }

  private static OptionalInt position(int found) {
    return found < 0 ? OptionalInt.empty() : OptionalInt.of(found);
  }

  private static <T> Optional<T> at(IntFunction<T> all, OptionalInt position) {
    return position.isPresent() ? Optional.of(all.apply(position.getAsInt())) : Optional.empty();
  }

  private static double load(Assessment state, OptionalInt link) {
    return at(state::linkResult, link).map(LinkResult::load).orElse(0.0);
  }
}
