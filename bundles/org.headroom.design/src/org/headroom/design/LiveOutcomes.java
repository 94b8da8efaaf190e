package org.headroom.design;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Finding;

/** Reads the cache of the background analysis that the result views use too. */
final class LiveOutcomes implements Outcomes {
  @Override
  public Optional<ElementResults> current(EObject element) {
    return watch(element).filter(watch -> !watch.live().isStale()).flatMap(Watch::results);
  }

  @Override
  public Optional<ElementResults> last(EObject element) {
    return watch(element).flatMap(Watch::results);
  }

  @Override
  public List<Finding> findings(EObject element) {
    return watch(element).map(watch -> watch.findings(element)).orElse(List.of());
  }

  private static Optional<Watch> watch(EObject element) {
    return EcoreUtil.getRootContainer(element) instanceof Network network
        ? Optional.of(Watch.of(network))
        : Optional.empty();
  }
}
