package org.headroom.design;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.model.network.Network;
import org.headroom.ui.editing.Findings;

/**
 * What is known about a network. Asking never solves it.
 *
 * @param last the last results, even if the model has changed since
 * @param stale whether it has
 * @param findings what validation found
 */
record Outcomes(ElementResults last, boolean stale, Findings findings) {
  /** Those of an element's network, from the background analysis that the result views use too. */
  static Outcomes of(EObject element) {
    return EcoreUtil.getRootContainer(element) instanceof Network network
        ? NetworkTracker.of(network).outcomes()
        : new Outcomes(ElementResults.NONE, false, Findings.NONE);
  }

  /** The results, which are blank if the model has changed since. */
  ElementResults current() {
    return stale ? ElementResults.NONE : last;
  }
}
