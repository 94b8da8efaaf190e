package org.headroom.model.validation;

import static org.headroom.model.xml.Mentions.quote;

import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.model.validation.Finding.Fix;
import org.headroom.model.xml.ElementKind;
import org.headroom.model.xml.References;
import org.headroom.model.xml.UnknownContent;

/** A misspelt attribute must not become a silent default. */
final class UnknownAttributeRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    References references = new References(model.network());
    for (UnknownContent unknown : model.unknowns(UnknownContent.Type.ATTRIBUTE)) {
      Optional<EStructuralFeature> meant = unknown.meant();
      String advice =
          meant
              .map(feature -> "Did you mean " + feature.getName() + "?")
              .orElseGet(
                  () ->
                      "It takes "
                          + String.join(", ", ElementKind.of(unknown.owner()).attributes().keySet())
                          + ".");
      Optional<Fix> fix =
          meant.flatMap(
              feature ->
                  references
                      .read(feature, unknown.value())
                      .map(value -> rename(unknown, feature, value)));
      report.at(unknown, "there is no attribute " + quote(unknown.name()) + ". " + advice, fix);
    }
  }

  private static Fix rename(UnknownContent unknown, EStructuralFeature feature, Object value) {
    return new Fix(
        "Rename " + unknown.name() + " to " + feature.getName(), feature, Optional.of(value));
  }
}
