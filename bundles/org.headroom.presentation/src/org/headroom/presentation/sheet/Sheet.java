package org.headroom.presentation.sheet;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;

/** The tables of a model. */
public enum Sheet {
  LINKS(List.of(Literals.LINK)),
  TRAFFIC(List.of(Literals.SUBSCRIBERS, Literals.FLOWS, Literals.POPULATION));

  private final List<EClass> kinds;

  Sheet(List<EClass> kinds) {
    this.kinds = kinds;
  }

  /** The kinds of element that its rows can be. */
  public List<EClass> kinds() {
    return List.copyOf(kinds);
  }

  /** Its columns. */
  public List<Field> fields() {
    return Arrays.stream(Field.values())
        .filter(
            field ->
                field == Field.KIND
                    ? kinds.size() > 1
                    : kinds.stream().anyMatch(kind -> field.feature(kind).isPresent()))
        .toList();
  }

  /** Its rows as they are now, in the order of the file. */
  public List<Element> rows(Network network) {
    return List.copyOf(this == LINKS ? network.getLinks() : network.getClasses());
  }

  /** Whether an object belongs among its rows. */
  public boolean holds(Object object) {
    return object instanceof EObject element && kinds.contains(element.eClass());
  }
}
