package org.headroom.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.headroom.core.Verdict;
import org.headroom.core.topology.Study;

/**
 * What the users at one site get.
 *
 * @param site its position in the topology
 * @param group the position of its worst group, by the one ranking
 * @param outcome what that group gets
 * @param verdict the worst of its groups' verdicts
 */
public record SiteOutcome(int site, int group, GroupOutcome outcome, Verdict verdict) {
  /** The sites that have users, worst first. The assessment has the study's groups. */
  public static List<SiteOutcome> of(Study study, Assessment assessment) {
    UserSites places = UserSites.of(study);
    Comparator<Integer> order = assessment.groupOrder();
    int[] worst = new int[study.topology().sites().size()];
    Verdict[] verdicts = new Verdict[worst.length];
    Arrays.fill(worst, -1);
    Arrays.fill(verdicts, Verdict.NO_TARGET);
    for (int c = 0; c < assessment.verdicts().size(); c++) {
      OptionalInt place = places.siteOf(c);
      if (place.isPresent()) {
        int site = place.getAsInt();
        verdicts[site] = verdicts[site].orWorse(assessment.verdicts().get(c));
        worst[site] = worst[site] < 0 || order.compare(c, worst[site]) < 0 ? c : worst[site];
      }
    }
    List<SiteOutcome> sites = new ArrayList<>();
    for (int site = 0; site < worst.length; site++) {
      if (worst[site] >= 0) {
        sites.add(
            new SiteOutcome(site, worst[site], assessment.group(worst[site]), verdicts[site]));
      }
    }
    sites.sort(Comparator.comparing(SiteOutcome::group, order));
    return sites;
  }
}
