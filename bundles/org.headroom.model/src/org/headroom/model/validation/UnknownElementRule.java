package org.headroom.model.validation;

import static org.headroom.model.validation.Reporter.quote;

import java.util.Optional;
import java.util.Set;
import org.headroom.model.network.Network;
import org.headroom.model.xml.Kind;
import org.headroom.model.xml.Spelling;
import org.headroom.model.xml.Stray;

/** An element or text that the format does not have would be traffic silently left out. */
final class UnknownElementRule implements Rule {

  @Override
  public String name() {
    return "unknown-element";
  }

  @Override
  public void check(Inspection model, Reporter report) {
    for (Stray stray : model.strays(Stray.Type.ELEMENT)) {
      report.at(stray, explain(stray), Optional.empty());
    }
    for (Stray stray : model.strays(Stray.Type.TEXT)) {
      report.at(
          stray,
          "the text "
              + quote(stray.value())
              + " is outside any tag. Add the missing '<', or make it a comment with <!-- and -->.",
          Optional.empty());
    }
  }

  private static String explain(Stray stray) {
    String tag = "<" + stray.name() + ">";
    if (!(stray.owner() instanceof Network)) {
      return "it cannot hold "
          + tag
          + ". Write values as attributes, and end the element with \"/>\".";
    }
    if (Kind.children().containsKey(stray.name())) {
      return "there is a second " + tag + ". Keep one.";
    }
    Set<String> known = Kind.children().keySet();
    return "there is no element "
        + tag
        + ". "
        + Spelling.closest(stray.name(), known)
            .map(other -> "Did you mean <" + other + ">?")
            .orElse("Use " + String.join(", ", known) + ".");
  }
}
