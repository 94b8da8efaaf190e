package org.headroom.model.change;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** A new value for one attribute, to apply at once or to make into an undoable command. */
public record AttributeChange(EObject element, EAttribute attribute, Object value) {
  /** Sets it. */
  public void apply() {
    element.eSet(attribute, value);
  }
}
