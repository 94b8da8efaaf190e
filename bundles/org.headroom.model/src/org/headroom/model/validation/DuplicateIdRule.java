package org.headroom.model.validation;

import static org.headroom.model.xml.Mentions.describe;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.DayProfile;
import org.headroom.model.network.Element;
import org.headroom.model.network.NetworkPackage.Literals;

/** Nodes, links and classes share one set of ids, and profiles have another. */
final class DuplicateIdRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    Map<String, Integer> lastSuffix = new HashMap<>();
    for (Element element : model.duplicates()) {
      Element first = model.find(element, element.getId()).orElseThrow();
      String free;
      do {
        free = element.getId() + "-" + (1 + lastSuffix.merge(element.getId(), 1, Integer::sum));
      } while (model.find(element, free).isPresent());
      int line = ModelFiles.lineOf(first);
      report.at(
          element,
          Literals.ELEMENT__ID,
          "the id is also that of "
              + describe(first)
              + (line > 0 ? " on line " + line : "")
              + (element instanceof DayProfile
                  ? ". Rename one."
                  : ". Rename one: sites, links and groups share one set of ids."),
          Optional.of(Reporter.set(Literals.ELEMENT__ID, free, free)));
    }
  }
}
