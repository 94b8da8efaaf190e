package org.headroom.core.reduction;

import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;

/** The step that a reduction hands its simpler problems to. */
@FunctionalInterface
public interface Solving {
  /** Solves one of them. */
  Result solve(Problem problem, Progress progress);
}
