package org.headroom.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.headroom.core.Problem;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.attributes.ValueRange;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.quantity.Rate;

/** Validates a network in which only capacities were edited, without reading all of it again. */
public final class CapacityValidation {
  private static final ValueRange RANGE =
      new Attribute(Literals.LINK__CAPACITY).range().orElseThrow();

  private CapacityValidation() {}

  /**
   * What {@link Validator#check} would give. Empty where that has to run: if there was or may be an
   * error, or if a sector has changed, whose groups keep their radio rates as shares of it.
   *
   * @param before that of the same network, before the edits
   */
  public static Optional<Validation> after(Validation before, Network network) {
    if (before.study().isEmpty()) {
      return Optional.empty();
    }
    Problem old = before.study().get().problem();
    List<org.headroom.core.Link> links = new ArrayList<>(old.links());
    for (int position = 0; position < links.size(); position++) {
      org.headroom.core.Link link = links.get(position);
      Rate rate = network.getLinks().get(position).getCapacity();
      if (rate == null
          || !rate.isValid()
          || RANGE.excludes(rate.value())
          || rate.value() <= link.reserved()) {
        return Optional.empty();
      }
      if (Double.compare(rate.value(), link.capacity()) != 0) {
        if (link.sector()) {
          return Optional.empty();
        }
        links.set(position, link.withCapacity(rate.value()));
      }
    }
    Problem problem = new Problem(links, old.classes(), old.sharing());
    List<Finding> findings = new ArrayList<>(before.findings());
    String overload = OverloadedLinkRule.NAME;
    String peak = PeakAboveCapacityRule.NAME;
    findings.removeIf(finding -> List.of(overload, peak).contains(finding.rule()));
    OverloadedLinkRule.check(
        network, problem, new Reporter(overload, Severity.WARNING, network, findings));
    PeakAboveCapacityRule.check(
        network, problem, new Reporter(peak, Severity.WARNING, network, findings));
    findings.sort(Comparator.comparingInt(Finding::line));
    return Optional.of(
        new Validation(findings, before.study().map(study -> study.withProblem(problem))));
  }
}
