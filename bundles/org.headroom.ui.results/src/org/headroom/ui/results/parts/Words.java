package org.headroom.ui.results.parts;

import java.util.ArrayList;
import java.util.List;
import org.headroom.core.Accuracy;
import org.headroom.core.Problem;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;

/** Phrases that several views share. */
public final class Words {
  /** Explains a column of throughputs. */
  public static final String THROUGHPUT =
      "The speed that a user gets: a subscriber's total rate while active, otherwise a flow's";

  /** Explains a column of congestions. */
  public static final String CONGESTION = "The share of active time spent below the peak rate";

  /** Explains a column of accuracies. */
  public static final String ACCURACY =
      "exact; bounded: an estimate inside bounds; approximate: no guarantee;"
          + " simulated: with a 95 % confidence interval";

  private Words() {}

  /** A figure that was derived from results, marked unless they were exact. */
  public static String rough(String figure, Accuracy accuracy) {
    boolean plain = !figure.isEmpty() && "<>~".indexOf(figure.charAt(0)) < 0;
    return accuracy != Accuracy.EXACT && plain ? "~" + figure : figure;
  }

  /** What a class must get, as "≥ 80 Mbit/s, ≤ 5 % congested". */
  public static String targets(Problem problem, TrafficClass traffic) {
    List<String> parts = new ArrayList<>();
    problem.requiredThroughput(traffic).ifPresent(rate -> parts.add("≥ " + Units.rate(rate)));
    traffic
        .targets()
        .maxCongestion()
        .ifPresent(share -> parts.add("≤ " + Units.percent(share) + " congested"));
    return String.join(", ", parts);
  }
}
