package org.headroom.model.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;
import org.headroom.core.topology.Study;

/**
 * The outcome of checking a network.
 *
 * @param findings all of them, by line
 * @param study the compiled network, unless a finding is an error
 */
public record Validation(List<Finding> findings, Optional<Study> study) {
  /** Copies the list. */
  public Validation {
    findings = List.copyOf(findings);
  }

  /** How many findings have this severity. */
  public long count(Severity severity) {
    return findings.stream().filter(finding -> finding.severity() == severity).count();
  }

  /** The findings as lines, with at most {@code most} of each rule and then a count of the rest. */
  public List<String> summary(int most) {
    List<String> lines = new ArrayList<>();
    Map<String, List<Finding>> byRule = new LinkedHashMap<>();
    for (Finding finding : findings) {
      List<Finding> alike = byRule.computeIfAbsent(finding.rule(), ignored -> new ArrayList<>());
      alike.add(finding);
      if (alike.size() <= most) {
        lines.add(finding.toString());
      }
    }
    byRule.forEach(
        (rule, alike) -> {
          if (alike.size() > most) {
            Finding next = alike.get(most);
            lines.add(
                "%s: %s: and %s more of the kind %s. 'headroom validate --all' lists them."
                    .formatted(
                        next.file(),
                        next.severity().key(),
                        Units.count(alike.size() - most),
                        rule));
          }
        });
    return lines;
  }

  /**
   * The study.
   *
   * @throws InputException with a summary of the findings, if any is an error
   */
  public Study requireStudy() {
    return study.orElseThrow(
        () -> new InputException(String.join(System.lineSeparator(), summary(10))));
  }
}
