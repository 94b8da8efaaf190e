package org.headroom.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.headroom.core.Problem;
import org.headroom.core.topology.Study;
import org.headroom.model.network.Network;
import org.headroom.model.translate.Translation;

/** Applies every rule to a network. Nobody may edit the network meanwhile. */
public final class Validator {
  /** A rule under its name in JSON and CSV output, which never changes. */
  private record Named<R>(String name, R rule) {}

  private static final List<Named<Rule>> ERRORS =
      List.of(
          new Named<>("unknown-element", new UnknownElementRule()),
          new Named<>("unknown-attribute", new UnknownAttributeRule()),
          new Named<>("unknown-choice", new UnknownChoiceRule()),
          new Named<>("missing-value", new MissingValueRule()),
          new Named<>("duplicate-id", new DuplicateIdRule()),
          new Named<>("unknown-id", new UnknownIdRule()),
          new Named<>("bad-quantity", new QuantityRule()),
          new Named<>("impossible-value", new RangeRule()),
          new Named<>("reserved-above-capacity", new ReservedRule()),
          new Named<>("size-distribution", new SizeDistributionRule()),
          new Named<>("link-ends", new LinkEndsRule()),
          new Named<>("twin", new TwinRule()),
          new Named<>("route-or-ends", new RouteChoiceRule()),
          new Named<>("broken-route", new BrokenRouteRule()),
          new Named<>("unreachable", new UnreachableRule()),
          new Named<>("radio-rate", new RadioRateRule()));

  private static final List<Named<Rule>> WARNINGS =
      List.of(
          new Named<>("isolated-node", new IsolatedNodeRule()),
          new Named<>("profile-scale", new ProfileScaleRule()),
          new Named<>("placeholder-traffic", new PlaceholderTrafficRule()),
          new Named<>("no-effect", new NoEffectRule()));

  private static final List<Named<LoadRule>> LOAD_WARNINGS =
      List.of(
          new Named<>(OverloadedLinkRule.NAME, new OverloadedLinkRule()),
          new Named<>("overloaded-access", new OverloadedAccessRule()),
          new Named<>(PeakAboveCapacityRule.NAME, new PeakAboveCapacityRule()),
          new Named<>("target-above-peak", new TargetAbovePeakRule()),
          new Named<>("no-effect", new UnusedSettingRule()));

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
    for (Named<Rule> each : ERRORS) {
      each.rule.check(model, new Reporter(each.name, Severity.ERROR, network, findings));
    }
    boolean sound = findings.isEmpty();
    for (Named<Rule> each : WARNINGS) {
      each.rule.check(model, new Reporter(each.name, Severity.WARNING, network, findings));
    }
    if (sound) {
      study = Optional.of(Translation.study(network, model.routing(), model.sizes()));
      Problem problem = study.get().problem();
      for (Named<LoadRule> each : LOAD_WARNINGS) {
        each.rule.check(
            model, problem, new Reporter(each.name, Severity.WARNING, network, findings));
      }
    }
    findings.sort(Comparator.comparingInt(Finding::line));
    return new Validation(findings, study);
  }
}
