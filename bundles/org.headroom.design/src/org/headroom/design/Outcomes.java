package org.headroom.design;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.headroom.model.validation.Finding;

/** What is known about the network that an element belongs to. Asking never solves it. */
interface Outcomes {
  /** The results, unless the model has changed since. */
  Optional<ElementResults> current(EObject element);

  /** The last results, even if the model has changed since. */
  Optional<ElementResults> last(EObject element);

  /** What validation found on this very element. */
  List<Finding> findings(EObject element);
}
