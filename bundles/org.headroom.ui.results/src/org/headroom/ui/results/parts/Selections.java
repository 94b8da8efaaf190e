package org.headroom.ui.results.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage;

/** Finds model elements in the selection of any editor or view. */
final class Selections {
  /** A notation view has an {@code element}, which is a decorator that has a {@code target}. */
  private static final List<String> WRAPPED = List.of("element", "target");

  private Selections() {}

  static List<EObject> elements(ISelection selection) {
    List<EObject> elements = new ArrayList<>();
    if (selection instanceof IStructuredSelection structured) {
      for (Object selected : structured) {
        EObject element = Adapters.adapt(selected, Element.class);
        if (element == null) {
          element = unwrap(Adapters.adapt(selected, EObject.class));
        }
        if (element != null && isOurs(element)) {
          elements.add(element);
        }
      }
    }
    return elements;
  }

  static Optional<Network> network(EObject element) {
    return EcoreUtil.getRootContainer(element) instanceof Network network
        ? Optional.of(network)
        : Optional.empty();
  }

  private static EObject unwrap(EObject wrapper) {
    EObject found = wrapper;
    for (String name : WRAPPED) {
      if (found != null
          && !isOurs(found)
          && found.eClass().getEStructuralFeature(name) instanceof EReference reference
          && found.eGet(reference) instanceof EObject inside) {
        found = inside;
      }
    }
    return found;
  }

  private static boolean isOurs(EObject element) {
    return element.eClass().getEPackage() == NetworkPackage.eINSTANCE;
  }
}
