package org.headroom.model.validation;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Finding.Fix;
import org.headroom.model.xml.Kind;
import org.headroom.model.xml.Origin;
import org.headroom.model.xml.Stray;

/** Turns what one rule finds into findings that name their file, line and element. */
final class Reporter {
  private static final int LONGEST_QUOTE = 60;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029]");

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

  /** A user's text in quotes, cut short if it is long. */
  static String quote(String text) {
    String whole = Objects.toString(text, "");
    boolean fits = whole.codePointCount(0, whole.length()) <= LONGEST_QUOTE;
    return '"'
        + (fits ? whole : whole.substring(0, whole.offsetByCodePoints(0, LONGEST_QUOTE)) + "...")
        + '"';
  }

  /** For example {@code link "backhaul"}. */
  static String describe(EObject object) {
    String tag = Kind.of(object).tag().toLowerCase(Locale.ROOT);
    return object instanceof Element element && element.getId() != null
        ? tag + " " + quote(element.getId())
        : tag;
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

  void at(Stray stray, String message, Optional<Fix> fix) {
    add(stray.line(), stray.owner(), stray.meant(), message, fix);
  }

  private void add(
      int line,
      EObject element,
      Optional<EStructuralFeature> feature,
      String message,
      Optional<Fix> fix) {
    String oneLine = CONTROL.matcher(describe(element) + ": " + message).replaceAll(" ");
    findings.add(new Finding(severity, rule, file, line, element, feature, oneLine, fix));
  }
}
