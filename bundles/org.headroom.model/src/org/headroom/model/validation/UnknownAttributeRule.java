package org.headroom.model.validation;

import static org.headroom.model.validation.Reporter.quote;

import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.model.validation.Finding.Fix;
import org.headroom.model.xml.Kind;
import org.headroom.model.xml.References;
import org.headroom.model.xml.Stray;

/** A misspelt attribute must not become a silent default. */
final class UnknownAttributeRule implements Rule {

  @Override
  public String name() {
    return "unknown-attribute";
  }

  @Override
  public void check(Inspection model, Reporter report) {
    References references = new References(model.network());
    for (Stray stray : model.strays(Stray.Type.ATTRIBUTE)) {
      Optional<EStructuralFeature> meant = stray.meant();
      String advice =
          meant
              .map(feature -> "Did you mean " + feature.getName() + "?")
              .orElseGet(
                  () ->
                      "It takes "
                          + String.join(", ", Kind.of(stray.owner()).attributes().keySet())
                          + ".");
      Optional<Fix> fix =
          meant.flatMap(
              feature ->
                  references
                      .read(feature, stray.value())
                      .map(value -> rename(stray, feature, value)));
      report.at(stray, "there is no attribute " + quote(stray.name()) + ". " + advice, fix);
    }
  }

  private static Fix rename(Stray stray, EStructuralFeature feature, Object value) {
    return new Fix(
        "Rename " + stray.name() + " to " + feature.getName(), feature, Optional.of(value));
  }
}
