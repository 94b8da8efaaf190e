package org.headroom.model.validation;

import static org.headroom.model.xml.Mentions.describe;
import static org.headroom.model.xml.Mentions.quote;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Finding.Fix;
import org.headroom.model.xml.Mentions;
import org.headroom.model.xml.Origin;
import org.headroom.model.xml.UnknownContent;

/** Turns what one rule finds into findings that name their file, line and element. */
final class Reporter {

  private final String rule;
  private final Severity severity;
  private final String file;
  private final Optional<Origin> origin;
  private final List<Finding> findings;

  Reporter(String rule, Severity severity, Network network, List<Finding> findings) {
    this.rule = rule;
    this.severity = severity;
    this.file = ModelFiles.nameOf(network);
    this.origin = Origin.of(network);
    this.findings = findings;
  }

  /** The fix that gives a feature a value, which a file would write as {@code text}. */
  static Fix set(EStructuralFeature feature, String text, Object value) {
    return new Fix("Set " + feature.getName() + " to " + quote(text), feature, Optional.of(value));
  }

  static Optional<Fix> unset(EStructuralFeature feature) {
    return Optional.of(new Fix("Remove " + feature.getName(), feature, Optional.empty()));
  }

  void at(EObject element, EStructuralFeature feature, String message) {
    at(element, feature, message, Optional.empty());
  }

  void at(EObject element, EStructuralFeature feature, String message, Optional<Fix> fix) {
    int line = origin.map(known -> known.line(element, feature.getName())).orElse(0);
    add(line, element, Optional.of(feature), message, fix);
  }

  void at(UnknownContent unknown, String message, Optional<Fix> fix) {
    add(unknown.line(), unknown.owner(), unknown.meant(), message, fix);
  }

  private void add(
      int line,
      EObject element,
      Optional<EStructuralFeature> feature,
      String message,
      Optional<Fix> fix) {
    String oneLine = Mentions.oneLine(describe(element) + ": " + message);
    findings.add(new Finding(severity, rule, file, line, element, feature, oneLine, fix));
  }
}
