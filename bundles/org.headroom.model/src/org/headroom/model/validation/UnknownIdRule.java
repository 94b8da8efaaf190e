package org.headroom.model.validation;

import static org.headroom.model.xml.Mentions.describe;
import static org.headroom.model.xml.Mentions.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.model.validation.Finding.Fix;
import org.headroom.model.xml.ElementKind;
import org.headroom.model.xml.Spelling;

/** Every reference names an element of the right kind. */
final class UnknownIdRule implements Rule {
  /** Each guess reads every id, so a file with thousands of unknown ids gets only the first few. */
  private static final int MOST_GUESSES = 20;

  @Override
  public void check(Inspection model, Reporter report) {
    Map<String, Optional<Element>> guesses = new HashMap<>();
    for (ValueScan.Value found : model.values(ValueScan.Breach.UNKNOWN_ID)) {
      EReference reference = (EReference) found.attribute().feature();
      Object value = found.get();
      for (Object target : value instanceof List<?> list ? list : List.of(value)) {
        if (target instanceof Element unknown && !model.holds(unknown)) {
          Optional<Element> guess = guess(unknown, model, guesses);
          report.at(
              found.owner(),
              reference,
              explain(found.owner(), reference, unknown, model, guess),
              guess.map(known -> replace(reference, value, unknown, known)));
        }
      }
    }
  }

  private static Optional<Element> guess(
      Element unknown, Inspection model, Map<String, Optional<Element>> guesses) {
    String id = Objects.toString(unknown.getId(), "");
    String key = ElementKind.of(unknown).tag() + " " + id;
    if (!guesses.containsKey(key) && guesses.size() < MOST_GUESSES) {
      Network network = model.network();
      List<? extends Element> known =
          unknown instanceof Node
              ? network.getNodes()
              : unknown instanceof Link ? network.getLinks() : network.getProfiles();
      List<String> ids = known.stream().map(Element::getId).filter(Objects::nonNull).toList();
      guesses.put(
          key,
          Spelling.closest(id, ids)
              .flatMap(close -> model.find(unknown, close))
              .or(() -> known.stream().filter(each -> id.equals(each.getLabel())).findFirst())
              .filter(unknown.eClass()::isInstance));
    }
    return guesses.getOrDefault(key, Optional.empty());
  }

  private static String explain(
      EObject owner,
      EReference reference,
      Element unknown,
      Inspection model,
      Optional<Element> guess) {
    String id = Objects.toString(unknown.getId(), "");
    String kind = ElementKind.of(unknown).tag();
    String start = reference.getName() + " names ";
    Optional<Element> other =
        model.find(unknown, id).filter(found -> found.eClass() != unknown.eClass());
    if (other.isPresent()) {
      return start
          + describe(other.get())
          + ", but needs a "
          + kind
          + ". Give the id of a "
          + kind
          + ".";
    }
    start += quote(id) + ", but there is no such " + kind + ". ";
    if (reference.isMany() && id.matches(".*[,;].*")) {
      return start + "Separate the links of a route with spaces alone.";
    }
    if (guess.isPresent()) {
      return start + "Did you mean " + quote(guess.get().getId()) + "?";
    }
    boolean several = reference.isMany() && ((Traffic) owner).getRoute().size() > 1;
    return start
        + "Add it or correct the id"
        + (several ? "; an id with spaces needs single quotes." : ".");
  }

  private static Fix replace(EReference reference, Object value, Element unknown, Element known) {
    Object mended =
        value instanceof List<?> list
            ? list.stream().map(each -> each == unknown ? known : each).toList()
            : known;
    return new Fix("Use " + describe(known), reference, Optional.of(mended));
  }
}
