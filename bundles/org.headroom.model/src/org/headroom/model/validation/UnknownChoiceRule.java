package org.headroom.model.validation;

import static org.headroom.model.xml.Mentions.quote;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.headroom.model.validation.Finding.Fix;
import org.headroom.model.xml.Spelling;
import org.headroom.model.xml.UnknownContent;
import org.headroom.model.xml.Values;

/** The policy and {@code fixed} take only their own words. */
final class UnknownChoiceRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    for (UnknownContent unknown : model.unknowns(UnknownContent.Type.CHOICE)) {
      EAttribute attribute = (EAttribute) unknown.meant().orElseThrow();
      List<String> words =
          attribute.getEType() instanceof EEnum choices
              ? choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
              : List.of("true", "false");
      Optional<Fix> fix =
          Spelling.closest(unknown.value(), words)
              .map(
                  word ->
                      Reporter.set(attribute, word, Values.read(attribute, word).orElseThrow()));
      report.at(
          unknown,
          unknown.name()
              + " cannot be "
              + quote(unknown.value())
              + ". Use one of "
              + String.join(", ", words)
              + ".",
          fix);
    }
  }
}
