package org.headroom.core.reduction;

import java.util.ArrayList;
import java.util.List;
import org.headroom.core.Link;
import org.headroom.core.LinkResult;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;

/** Constant traffic that is served first leaves the others a smaller link, exactly. */
public final class ReservedTraffic {
  private ReservedTraffic() {}

  /** The problem whose links have only the capacity that is not reserved. */
  public static Problem takenOut(Problem problem) {
    if (problem.links().stream().allMatch(link -> link.reserved() == 0)) {
      return problem;
    }
    List<Link> smaller =
        problem.links().stream().map(l -> l.withCapacity(l.available()).withReserved(0)).toList();
    return new Problem(smaller, problem.classes(), problem.sharing());
  }

  /** Solves on the smaller links, and counts what is reserved in the load of the real ones. */
  public static Result solve(Problem problem, Solving solving, Progress progress) {
    Problem smaller = takenOut(problem);
    Result result = solving.solve(smaller, progress);
    if (smaller == problem) {
      return result;
    }
    List<LinkResult> links = new ArrayList<>();
    for (LinkResult got : result.links()) {
      Link link = problem.links().get(links.size());
      links.add(
          new LinkResult(
              link.id(),
              link.capacity(),
              got.traffic(),
              got.overloaded() || link.isOverloadedBy(0),
              got.metrics(),
              got.used() + link.reserved(),
              got.hour()));
    }
    return new Result(links, result.classes(), result.warnings(), result.completedFlows());
  }
}
