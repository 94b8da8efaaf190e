package org.headroom.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.headroom.answers.Words;
import org.headroom.calibration.Calibration.GroupFit;
import org.headroom.calibration.Calibration.LinkFit;
import org.headroom.core.Source;

/** Finds what makes a fit doubtful. */
final class FitWarnings {
  private static final double ABOVE_CAPACITY = 1.02;

  private final List<LinkFit> links;
  private final List<String> warnings = new ArrayList<>();

  private FitWarnings(List<LinkFit> links) {
    this.links = links;
  }

  static List<String> of(List<LinkFit> links, List<GroupFit> groups) {
    FitWarnings found = new FitWarnings(links);
    found.add(
        fit -> fit.measured().peak() > ABOVE_CAPACITY * fit.link().capacity(),
        "rates above the capacity were measured on %s. Is the capacity right, and the unit? Bytes for bits is a factor of 8.");
    found.add(
        fit -> fit.used() && fit.carriesMore(),
        "traffic that the model lacks was measured on %s. Add its groups, or the link's reserved traffic.");
    found.add(
        LinkFit::carriesLess,
        "less was measured on %s than the model must put there, given its other counters and reserved traffic. Check the routes, units and directions.");
    found.add(
        LinkFit::squeezed,
        "the measured links behind %s leave nothing for its other groups, which got a token traffic. Measure their links too.");
    found.add(
        fit -> fit.used() && fit.wasFull(),
        "the demand on %s is higher than measured: counters show only what a full link could carry.");
    found.add(
        fit -> fit.measured().missingHours() > 0,
        "some hours of the day were never measured on %s, and were filled in from their neighbours.");
    List<GroupFit> beyondLines = groups.stream().filter(FitWarnings::isBeyondLines).toList();
    if (!beyondLines.isEmpty()) {
      found.warnings.add(
          "the fit gives "
              + Words.some(beyondLines, fit -> fit.group().id())
              + " more traffic than their access lines can carry. The model lacks traffic on their links, or the unit is wrong.");
    }
    return found.warnings;
  }

  private void add(Predicate<LinkFit> concerns, String text) {
    List<LinkFit> concerned = links.stream().filter(concerns).toList();
    if (!concerned.isEmpty()) {
      warnings.add(text.formatted(Words.some(concerned, fit -> fit.link().id())));
    }
  }

  private static boolean isBeyondLines(GroupFit fit) {
    Source source = fit.group().source();
    return fit.isFitted()
        && source.hasAccessLines()
        && fit.traffic() >= source.peakRate() * source.users().orElse(1);
  }
}
