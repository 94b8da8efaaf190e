package org.headroom.presentation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;

/**
 * Changes to a model that are done and undone as one. It needs no editing domain, and its time is
 * linear in the size of the change, where EMF's own removal is quadratic.
 */
public final class Edit extends AbstractCommand {
  private record Step(Runnable forth, Runnable back) {}

  /** Removing more one by one would shift the rest of a long list too often. */
  private static final int MOST_SINGLY = 1000;

  private final List<Step> steps = new ArrayList<>();
  private final List<EObject> subjects = new ArrayList<>();
  private boolean leavesGroups = true;

  /** An edit that does nothing yet. The label follows "Undo" in the menu. */
  public Edit(String label) {
    super(label);
  }

  /** Sets a feature, or unsets it for null. A list replaces the whole of a many-valued feature. */
  public Edit set(EObject owner, EStructuralFeature feature, Object value) {
    Object current = owner.eGet(feature, false);
    Object before = current instanceof List<?> list ? new ArrayList<>(list) : current;
    if (!Objects.equals(before, value == null ? feature.getDefaultValue() : value)) {
      leavesGroups &= owner instanceof Link || owner instanceof Node;
      Object restored = owner.eIsSet(feature) ? before : null;
      steps.add(
          new Step(() -> assign(owner, feature, value), () -> assign(owner, feature, restored)));
    }
    return this;
  }

  /** Appends a new element to a list of the model. */
  public <T extends EObject> Edit add(List<T> list, T element) {
    leavesGroups = false;
    steps.add(new Step(() -> list.add(element), () -> list.remove(list.lastIndexOf(element))));
    return this;
  }

  /** Removes from a list those of the elements that it holds. Undo restores their positions. */
  public <T extends EObject> Edit remove(List<T> list, Set<? extends EObject> elements) {
    leavesGroups = false;
    List<T> before = new ArrayList<>(list);
    int[] positions =
        IntStream.range(0, before.size()).filter(at -> elements.contains(before.get(at))).toArray();
    if (positions.length > MOST_SINGLY) {
      List<T> kept =
          positions.length == before.size()
              ? List.of()
              : before.stream().filter(each -> !elements.contains(each)).toList();
      steps.add(new Step(() -> refill(list, kept), () -> refill(list, before)));
      return this;
    }
    for (int k = positions.length - 1; k >= 0; k--) {
      int at = positions[k];
      T element = before.get(at);
      steps.add(new Step(() -> list.remove(at), () -> list.add(at, element)));
    }
    return this;
  }

  /** Appends the changes of another edit, which has not been executed. */
  public Edit and(Edit other) {
    leavesGroups &= other.leavesGroups;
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

  /** Whether it only sets values of sites and links, so that no group need be read again. */
  public boolean leavesGroups() {
    return leavesGroups;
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
    } else if (value instanceof List<?> values) {
      refill((List<?>) owner.eGet(feature, false), values);
    } else {
      owner.eSet(feature, value);
    }
  }

  /** EMF's own setter would drop the repeats of a route such as "a b a", which undo must keep. */
  @SuppressWarnings("unchecked")
  private static void refill(List<?> list, List<?> values) {
    list.clear();
    ((InternalEList<Object>) list).addAllUnique(values);
  }
}
