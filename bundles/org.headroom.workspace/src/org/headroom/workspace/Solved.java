package org.headroom.workspace;

import java.util.Optional;
import java.util.OptionalInt;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Result;
import org.headroom.core.Verdict;
import org.headroom.model.network.Link;
import org.headroom.model.network.Traffic;
import org.headroom.planning.Assessment;

/**
 * The results for a model at one moment. Look-ups take constant time.
 *
 * @param model what was solved
 * @param method the method that was asked for, which may be {@code auto}
 * @param state the results with their verdicts, in the order of the model's problem
 * @param hour the one hour that they are for; empty for each group and link at its worst
 */
public record Solved(CompiledModel model, String method, Assessment state, OptionalInt hour) {
  /** Judges the result for a whole day. */
  public Solved(CompiledModel model, String method, Result result) {
    this(model, method, Assessment.of(model.problem(), result), OptionalInt.empty());
  }

  /** The results without their verdicts. */
  public Result result() {
    return state.result();
  }

  /** What a link sees, unless it was added since. */
  public Optional<LinkResult> of(Link link) {
    return model.positionOf(link).stream().mapToObj(result().links()::get).findFirst();
  }

  /** What a group gets, unless it was added since. */
  public Optional<ClassResult> of(Traffic traffic) {
    return model.positionOf(traffic).stream().mapToObj(result().classes()::get).findFirst();
  }

  /** Whether a group meets its targets, unless it was added since. */
  public Optional<Verdict> verdict(Traffic traffic) {
    return model.positionOf(traffic).stream().mapToObj(this::verdict).findFirst();
  }

  /** Whether the group at this position meets its targets. */
  public Verdict verdict(int position) {
    return state.verdicts().get(position);
  }
}
