package org.headroom.diagram;

import java.util.Set;
import org.headroom.core.Problem;
import org.headroom.core.Result;

/**
 * Results to draw in place of today's: those of a failure, a plan or an hour. Links and groups are
 * matched by id, so the problem may lack some.
 *
 * @param title what it is, such as "If ring-north fails"
 * @param problem what was solved; capacities that differ from the model's are drawn as new
 * @param result in the problem's order
 * @param failedLinks the ids of the links that are down
 * @param cutOffGroups the ids of the groups that have no route left
 */
public record WhatIf(
    String title,
    Problem problem,
    Result result,
    Set<String> failedLinks,
    Set<String> cutOffGroups) {
  /** Copies the sets. */
  public WhatIf {
    failedLinks = Set.copyOf(failedLinks);
    cutOffGroups = Set.copyOf(cutOffGroups);
  }

  /** One in which nothing is down. */
  public static WhatIf of(String title, Problem problem, Result result) {
    return new WhatIf(title, problem, result, Set.of(), Set.of());
  }
}
