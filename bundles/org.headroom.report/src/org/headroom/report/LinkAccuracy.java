package org.headroom.report;

import java.util.Arrays;
import org.headroom.core.Accuracy;
import org.headroom.core.Problem;
import org.headroom.core.Result;
import org.headroom.core.Route;

/** A link's metrics are as certain as the results of the classes that cross it. */
public final class LinkAccuracy {
  private LinkAccuracy() {}

  /** The accuracy of each link's metrics. */
  public static Accuracy[] of(Problem problem, Result result) {
    Accuracy[] accuracies = new Accuracy[problem.links().size()];
    Arrays.fill(accuracies, Accuracy.EXACT);
    for (int c = 0; c < problem.classes().size(); c++) {
      Accuracy accuracy = result.classes().get(c).accuracy();
      Route route = problem.classes().get(c).route();
      for (int hop = 0; accuracy != Accuracy.EXACT && hop < route.size(); hop++) {
        accuracies[route.link(hop)] = accuracy;
      }
    }
    return accuracies;
  }
}
