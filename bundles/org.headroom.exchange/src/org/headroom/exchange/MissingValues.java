package org.headroom.exchange;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.validation.Finding;
import org.headroom.model.validation.Severity;
import org.headroom.model.validation.Validator;

/** Says what an imported model lacks before it can be analysed. */
final class MissingValues {
  private static final int MOST_PER_RULE = 3;

  private MissingValues() {}

  /** Adds the validator's errors to the summary, and returns whether there are none. */
  static boolean report(Network network, ImportSummary summary) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    boolean valid = true;
    for (Finding finding : Validator.validate(network)) {
      if (finding.severity() != Severity.ERROR) {
        continue;
      }
      valid = false;
      if (finding.element() instanceof Link link
          && link.getCapacity() == null
          && finding.feature().equals(Optional.of(NetworkPackage.Literals.LINK__CAPACITY))) {
        summary.count(
            ImportSummary.Section.MISSING,
            "a capacity for links of unknown speed (--default-capacity)",
            link.getId());
      } else if (counts.merge(finding.rule(), 1, Integer::sum) <= MOST_PER_RULE) {
        summary.note(ImportSummary.Section.MISSING, finding.message());
      }
    }
    int more = counts.values().stream().mapToInt(count -> Math.max(0, count - MOST_PER_RULE)).sum();
    if (more > 0) {
      summary.note(
          ImportSummary.Section.MISSING,
          Units.count(more) + " more like these, which validate lists");
    }
    if (network.getClasses().isEmpty()) {
      summary.note(
          ImportSummary.Section.MISSING,
          "traffic: import subscribers, flows or a matrix into the model, or give --gravity");
    }
    return valid;
  }
}
