package org.headroom.diagram;

import org.headroom.answers.Words;
import org.headroom.core.Verdict;

/**
 * What the users at one place get.
 *
 * @param verdict the worst of their groups' verdicts
 * @param speed that of the group that is worst served, as certain as it is; or why there is none
 * @param group that group's name
 * @param rank its place among all sites, lowest for the worst
 */
public record SiteSpeed(Verdict verdict, String speed, String group, int rank) {
  /** For example "358 Mbit/s · missed". */
  public String text() {
    boolean silent = verdict == Verdict.NO_TARGET || verdict == Verdict.UNSTABLE;
    return silent ? speed : (speed.isEmpty() ? "" : speed + " · ") + Words.verdict(verdict);
  }

  /** The same with the name of the group. */
  public String sentence() {
    return "Worst served: " + group + ", " + text();
  }

  /** The two as those of one place. */
  SiteSpeed and(SiteSpeed other) {
    SiteSpeed worse = rank <= other.rank ? this : other;
    return new SiteSpeed(verdict.orWorse(other.verdict), worse.speed, worse.group, worse.rank);
  }
}
