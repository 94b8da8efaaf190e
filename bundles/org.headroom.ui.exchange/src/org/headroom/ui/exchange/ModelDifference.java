package org.headroom.ui.exchange;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.presentation.Edit;

/**
 * The edit that makes a model equal to another. Parts of the same type and id stay the objects that
 * they are, so that they keep their comments in the file and their places in a Sirius diagram.
 */
final class ModelDifference {
  /** Parts without an id, and those that share one, are paired in their order. */
  private record Key(Object type, String id) {
    static Key of(EObject part) {
      return new Key(part.eClass(), part instanceof Element element ? element.getId() : null);
    }
  }

  /** For each part of the wanted model, the part of the edited one that becomes it. */
  private final Map<EObject, EObject> counterparts = new IdentityHashMap<>();

  private ModelDifference() {}

  static Edit between(Network edited, Network wanted, String label) {
    Map<Key, Deque<EObject>> unpaired = new HashMap<>();
    for (EObject part : edited.eContents()) {
      unpaired.computeIfAbsent(Key.of(part), key -> new ArrayDeque<>(1)).add(part);
    }
    ModelDifference difference = new ModelDifference();
    for (EObject part : wanted.eContents()) {
      Deque<EObject> same = unpaired.get(Key.of(part));
      difference.counterparts.put(
          part, same == null || same.isEmpty() ? EcoreUtil.create(part.eClass()) : same.remove());
    }
    Edit edit = new Edit(label);
    wanted
        .eContents()
        .forEach(part -> difference.copy(part, difference.counterparts.get(part), edit));
    difference.copy(wanted, edited, edit);
    return edit;
  }

  private void copy(EObject from, EObject to, Edit edit) {
    for (EStructuralFeature feature : from.eClass().getEAllStructuralFeatures()) {
      if (from.eIsSet(feature)) {
        Object value = from.eGet(feature, false);
        edit.set(to, feature, feature instanceof EReference ? counterpart(value) : value);
      } else if (to.eIsSet(feature)) {
        edit.set(to, feature, null);
      }
    }
  }

  private Object counterpart(Object value) {
    if (value instanceof List<?> list) {
      List<Object> paired = new ArrayList<>(list.size());
      list.forEach(each -> paired.add(counterpart(each)));
      return paired;
    }
    // An id that names nothing is kept as an object outside the model.
    return counterparts.getOrDefault(value, (EObject) value);
  }
}
