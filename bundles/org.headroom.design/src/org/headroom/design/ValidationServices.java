package org.headroom.design;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Traffic;
import org.headroom.model.validation.Finding;

/** The findings of Headroom's own rules, for Sirius's Validate action and for the tables. */
public final class ValidationServices {
  private final Outcomes outcomes;

  /** Services that read the background analysis. */
  public ValidationServices() {
    this(new LiveOutcomes());
  }

  ValidationServices(Outcomes outcomes) {
    this.outcomes = outcomes;
  }

  /** Whether {@link #errors} is empty. */
  public boolean hasNoErrors(EObject shown) {
    return errors(shown).isEmpty();
  }

  /** Whether {@link #warnings} is empty. */
  public boolean hasNoWarnings(EObject shown) {
    return warnings(shown).isEmpty();
  }

  /** The errors of an element; for the network, also of the elements that have no shape. */
  public String errors(EObject shown) {
    return messages(answersFor(shown), Finding::isError);
  }

  /** The warnings of an element; for the network, also of the elements that have no shape. */
  public String warnings(EObject shown) {
    return messages(answersFor(shown), Predicate.not(Finding::isError));
  }

  /** All that was found on the element of a table's line. */
  public String problems(Element element) {
    return messages(Stream.of(element), finding -> true);
  }

  private String messages(Stream<? extends EObject> elements, Predicate<Finding> wanted) {
    return elements
        .map(outcomes::findings)
        .flatMap(List::stream)
        .filter(wanted)
        .map(Finding::message)
        .collect(Collectors.joining(" "));
  }

  private static Stream<? extends EObject> answersFor(EObject shown) {
    if (shown instanceof Network network) {
      return Stream.concat(
          Stream.of(network), network.eContents().stream().filter(ValidationServices::hasNoShape));
    }
    return shown instanceof Link link ? DiagramServices.drawnWith(link).stream() : Stream.of(shown);
  }

  private static boolean hasNoShape(EObject child) {
    if (child instanceof Traffic traffic) {
      Element box = DiagramServices.boxOf(traffic);
      return box == null || box.eIsProxy();
    }
    return !(child instanceof Element);
  }
}
