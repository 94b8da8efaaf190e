package org.headroom.workspace;

import java.util.Optional;
import org.headroom.core.ClassResult;
import org.headroom.core.LinkResult;
import org.headroom.core.Result;
import org.headroom.core.Verdict;
import org.headroom.model.network.Link;
import org.headroom.model.network.Traffic;

/**
 * The results for a model at one moment. Look-ups take constant time.
 *
 * @param model what was solved
 * @param method the method that was asked for, which may be {@code auto}
 * @param result in the order of the model's problem
 */
public record Solved(CompiledModel model, String method, Result result) {
  /** What a link sees, unless it was added since. */
  public Optional<LinkResult> of(Link link) {
    return model.positionOf(link).stream().mapToObj(result.links()::get).findFirst();
  }

  /** What a class gets, unless it was added since. */
  public Optional<ClassResult> of(Traffic traffic) {
    return model.positionOf(traffic).stream().mapToObj(result.classes()::get).findFirst();
  }

  /** Whether a class meets its targets, unless it was added since. */
  public Optional<Verdict> verdict(Traffic traffic) {
    return model.positionOf(traffic).stream().mapToObj(this::verdict).findFirst();
  }

  /** Whether the class at this position meets its targets. */
  public Verdict verdict(int position) {
    return Verdict.of(
        model.problem(), model.problem().classes().get(position), result.classes().get(position));
  }
}
