package org.headroom.presentation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Changes to a model that are done and undone as one. It needs no editing domain, and its time is
 * linear in the size of the change, where EMF's own removal is quadratic.
 */
public final class Edit extends AbstractCommand {
  private record Step(Runnable forth, Runnable back) {}

  private final List<Step> steps = new ArrayList<>();
  private final List<EObject> subjects = new ArrayList<>();

  /** An edit that does nothing yet. The label follows "Undo" in the menu. */
  public Edit(String label) {
    super(label);
  }

  /** Sets a feature, or unsets it for null. A list replaces the whole of a many-valued feature. */
  public Edit set(EObject owner, EStructuralFeature feature, Object value) {
    Object current = owner.eGet(feature, false);
    Object before = current instanceof List<?> list ? new ArrayList<>(list) : current;
    if (!Objects.equals(before, value == null ? feature.getDefaultValue() : value)) {
      Object restored = owner.eIsSet(feature) ? before : null;
      steps.add(
          new Step(() -> assign(owner, feature, value), () -> assign(owner, feature, restored)));
    }
    return this;
  }

  /** Appends a new element to a list of the model. */
  public <T extends EObject> Edit add(List<T> list, T element) {
    steps.add(new Step(() -> list.add(element), () -> list.remove(list.lastIndexOf(element))));
    return this;
  }

  /** Removes from a list those of the elements that it holds. Undo restores their positions. */
  public <T extends EObject> Edit remove(List<T> list, Set<? extends EObject> elements) {
    SortedMap<Integer, T> removed = new TreeMap<>(Comparator.reverseOrder());
    for (int position = 0; position < list.size(); position++) {
      if (elements.contains(list.get(position))) {
        removed.put(position, list.get(position));
      }
    }
    if (!removed.isEmpty()) {
      steps.add(
          new Step(
              () -> removed.keySet().forEach(position -> list.remove(position.intValue())),
              () ->
                  new TreeSet<>(List.copyOf(removed.keySet()))
                      .forEach(at -> list.add(at, removed.get(at)))));
    }
    return this;
  }

  /** Appends the changes of another edit, which has not been executed. */
  public Edit and(Edit other) {
    steps.addAll(other.steps);
    subjects.addAll(other.subjects);
    return this;
  }

  /** Names an element that an editor should select afterwards. */
  public Edit about(EObject subject) {
    subjects.add(subject);
    return this;
  }

  /** The first element that the edit is about, such as the one that it creates. */
  public EObject subject() {
    return subjects.get(0);
  }

  /** All elements that the edit is about. */
  public List<EObject> subjects() {
    return List.copyOf(subjects);
  }

  /** An edit that changes nothing stays off the stack, so the file does not become dirty. */
  @Override
  public boolean canExecute() {
    return !steps.isEmpty();
  }

  @Override
  public void execute() {
    steps.forEach(step -> step.forth().run());
  }

  @Override
  public void undo() {
    for (int k = steps.size() - 1; k >= 0; k--) {
      steps.get(k).back().run();
    }
  }

  @Override
  public void redo() {
    execute();
  }

  @Override
  public Collection<?> getAffectedObjects() {
    return subjects();
  }

  private static void assign(EObject owner, EStructuralFeature feature, Object value) {
    if (value == null) {
      owner.eUnset(feature);
    } else {
      owner.eSet(feature, value);
    }
  }
}
