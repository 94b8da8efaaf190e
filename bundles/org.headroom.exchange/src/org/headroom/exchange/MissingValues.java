package org.headroom.exchange;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.ImportSummary.Section;
import org.headroom.exchange.draft.Notes;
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
  static boolean report(Network network, Notes notes) {
    Map<String, Integer> counts = new HashMap<>();
    int more = 0;
    List<Finding> errors = errors(network);
    for (Finding error : errors) {
      if (error.element() instanceof Link link
          && link.getCapacity() == null
          && error.feature().equals(Optional.of(NetworkPackage.Literals.LINK__CAPACITY))) {
        notes.note(
            Section.MISSING,
            "a capacity for links of unknown speed (--default-capacity)",
            String.valueOf(link.getId()));
      } else if (counts.merge(error.rule(), 1, Integer::sum) <= MOST_PER_RULE) {
        notes.note(Section.MISSING, error.message(), null);
      } else {
        more++;
      }
    }
    if (more > 0) {
      notes.note(
          Section.MISSING, Units.count(more) + " more like these, which validate lists", null);
    }
    if (network.getClasses().isEmpty()) {
      String traffic =
          "traffic: import subscribers, flows or a matrix into the model, or give --gravity";
      notes.note(Section.MISSING, traffic, null);
    }
    return errors.isEmpty();
  }

  static List<Finding> errors(Network network) {
    return Validator.validate(network).stream()
        .filter(each -> each.severity() == Severity.ERROR)
        .toList();
  }
}
