package org.headroom.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.headroom.core.topology.Study;
import org.headroom.model.network.Network;
import org.headroom.model.translate.Translation;

/** Applies every rule to a network. Nobody may edit the network meanwhile. */
public final class Validator {
  private static final List<Rule> RULES =
      List.of(
          new UnknownElementRule(),
          new UnknownAttributeRule(),
          new UnknownChoiceRule(),
          new MissingValueRule(),
          new DuplicateIdRule(),
          new UnknownIdRule(),
          new QuantityRule(),
          new RangeRule(),
          new ReservedRule(),
          new SizeDistributionRule(),
          new LinkEndsRule(),
          new TwinRule(),
          new RouteChoiceRule(),
          new BrokenRouteRule(),
          new UnreachableRule(),
          new RadioRateRule(),
          new IsolatedNodeRule(),
          new ProfileScaleRule(),
          new PlaceholderTrafficRule(),
          new NoEffectRule());
  private static final List<LoadRule> LOAD_RULES =
      List.of(
          new OverloadedLinkRule(),
          new OverloadedAccessRule(),
          new PeakAboveCapacityRule(),
          new TargetAbovePeakRule(),
          new UnusedSettingRule());

  private Validator() {}

  /** All findings, by line. */
  public static List<Finding> validate(Network network) {
    return check(network).findings();
  }

  /** All findings, and the compiled network if none is an error. */
  public static Validation check(Network network) {
    Inspection model = new Inspection(network);
    List<Finding> findings = new ArrayList<>();
    Optional<Study> study = Optional.empty();
    for (Rule rule : RULES) {
      rule.check(model, new Reporter(rule.name(), rule.severity(), network, findings));
    }
    if (findings.stream().noneMatch(Finding::isError)) {
      study = Optional.of(Translation.study(network, model.routing(), model.sizes()));
      for (LoadRule rule : LOAD_RULES) {
        rule.check(
            model,
            study.get().problem(),
            new Reporter(rule.name(), Severity.WARNING, network, findings));
      }
    }
    findings.sort(Comparator.comparingInt(Finding::line));
    return new Validation(findings, study);
  }
}
