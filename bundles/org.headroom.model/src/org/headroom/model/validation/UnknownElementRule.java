package org.headroom.model.validation;

import static org.headroom.model.xml.Mentions.quote;

import java.util.Optional;
import java.util.Set;
import org.headroom.model.network.Network;
import org.headroom.model.xml.ElementKind;
import org.headroom.model.xml.Spelling;
import org.headroom.model.xml.UnknownContent;

/** An element or text that the format does not have would be traffic silently left out. */
final class UnknownElementRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    for (UnknownContent unknown : model.unknowns(UnknownContent.Type.ELEMENT)) {
      report.at(unknown, explain(unknown), Optional.empty());
    }
    for (UnknownContent unknown : model.unknowns(UnknownContent.Type.TEXT)) {
      report.at(
          unknown,
          "the text "
              + quote(unknown.value())
              + " is outside any tag. Add the missing '<', or make it a comment with <!-- and -->.",
          Optional.empty());
    }
  }

  private static String explain(UnknownContent unknown) {
    String tag = "<" + unknown.name() + ">";
    if (!(unknown.owner() instanceof Network)) {
      return "it cannot hold "
          + tag
          + ". Write values as attributes, and end the element with \"/>\".";
    }
    if (ElementKind.children().containsKey(unknown.name())) {
      return "there is a second " + tag + ". Keep one.";
    }
    Set<String> known = ElementKind.children().keySet();
    return "there is no element "
        + tag
        + ". "
        + Spelling.closest(unknown.name(), known)
            .map(other -> "Did you mean <" + other + ">?")
            .orElse("Use " + String.join(", ", known) + ".");
  }
}
