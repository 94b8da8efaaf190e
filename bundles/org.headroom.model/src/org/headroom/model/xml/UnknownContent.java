package org.headroom.model.xml;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something in a file for which the metamodel has no place. It is reported, and saved as it was.
 *
 * @param type what it is
 * @param owner the element in which it stands
 * @param line where it starts
 * @param name of the attribute or element; empty for text
 * @param value of the attribute, or the start of the text
 * @param meant the feature that it was probably meant to set, if the file leaves that one unset
 */
public record UnknownContent(
    Type type,
    EObject owner,
    int line,
    String name,
    String value,
    Optional<EStructuralFeature> meant) {

  /** The ways not to fit. */
  public enum Type {
    ATTRIBUTE,
    /** Not one of the words that an attribute allows. */
    CHOICE,
    ELEMENT,
    TEXT
  }

  /** Whether an edit has set the feature that was meant, which replaces this. */
  public boolean isMended() {
    return meant.filter(owner::eIsSet).isPresent();
  }
}
