package org.headroom.model.validation;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.model.network.Element;

/**
 * One thing that is wrong with a model, or doubtful.
 *
 * @param severity whether it stops an analysis
 * @param rule the rule's name, which never changes
 * @param file the model's name in messages
 * @param line from 1, in the file as it was loaded; 0 for an element that is newer
 * @param element the object at fault
 * @param feature its attribute at fault, if it is one
 * @param message names the element, the cause and what to do
 * @param fix an edit of the element that mends it, where one is obvious
 */
public record Finding(
    Severity severity,
    String rule,
    String file,
    int line,
    EObject element,
    Optional<EStructuralFeature> feature,
    String message,
    Optional<Fix> fix) {

  /**
   * An edit of a finding's element.
   *
   * @param label what it does, for a menu
   * @param feature what it sets
   * @param value the new value, a list for a route; empty to unset the feature
   */
  public record Fix(String label, EStructuralFeature feature, Optional<Object> value) {}

  /** Whether it stops an analysis. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The id of the element, if it has one. */
  public Optional<String> id() {
    return element instanceof Element named ? Optional.ofNullable(named.getId()) : Optional.empty();
  }

  /** As compilers write it: {@code file:line: severity: message}. */
  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + ": " + severity.key() + ": " + message;
  }
}
