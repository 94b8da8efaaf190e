package org.headroom.presentation.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.presentation.Edit;

/** The tables of a model. */
public enum ModelTable {
  SITES(Literals.NETWORK__NODES, Literals.NODE),
  LINKS(Literals.NETWORK__LINKS, Literals.LINK),
  GROUPS(Literals.NETWORK__CLASSES, Literals.SUBSCRIBERS, Literals.FLOWS, Literals.POPULATION),
  MODULES(Literals.NETWORK__MODULES, Literals.LINK_MODULE),
  PROFILES(Literals.NETWORK__PROFILES, Literals.DAY_PROFILE);

  private final EReference list;
  private final List<EClass> kinds;

  ModelTable(EReference list, EClass... kinds) {
    this.list = list;
    this.kinds = List.of(kinds);
  }

  /** The table for elements of a kind. */
  public static ModelTable of(EClass kind) {
    return Arrays.stream(values())
        .filter(table -> table.kinds.contains(kind))
        .findFirst()
        .orElseThrow();
  }

  /** For example "Sites". */
  public String title() {
    return new Attribute(list).label();
  }

  /** The network's list of its rows. */
  public EReference list() {
    return list;
  }

  /** The kinds of element that its rows can be. */
  public List<EClass> kinds() {
    return List.copyOf(kinds);
  }

  /** All its columns. */
  public List<ModelField> fields() {
    List<ModelField> fields = new ArrayList<>(ModelField.of(kinds));
    if (kinds.size() > 1) {
      fields.add(1, ModelField.KIND);
      // The target must not be pushed out of sight by columns that subscribers leave empty.
      fields.remove(ModelField.MIN_THROUGHPUT);
      fields.add(fields.indexOf(ModelField.TRAFFIC), ModelField.MIN_THROUGHPUT);
    }
    return fields;
  }

  /** The declaration of a column, for the first kind that has it. */
  public Optional<Attribute> attribute(ModelField field) {
    return kinds.stream().flatMap(kind -> field.attribute(kind).stream()).findFirst();
  }

  /** Its rows as they are now, in the order of the file. */
  public List<EObject> rows(Network network) {
    return List.copyOf(elements(network));
  }

  /** Whether an object belongs among its rows. */
  public boolean holds(Object object) {
    return object instanceof EObject element && kinds.contains(element.eClass());
  }

  /** Has an edit append a new row. */
  public Edit add(Edit edit, Network network, EObject row) {
    return edit.add(elements(network), row);
  }

  /** The model's own list, which refuses an element of another kind. */
  @SuppressWarnings("unchecked")
  private List<EObject> elements(Network network) {
    return (List<EObject>) network.eGet(list);
  }
}
