package org.headroom.design;

import java.util.Optional;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IEditorPart;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;

/** Tells the result views which element or network is behind a Sirius editor or selection. */
public final class SelectionAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object adaptable, Class<T> type) {
    return view(adaptable)
        .flatMap(Sirius::target)
        .map(target -> type == Network.class ? EcoreUtil.getRootContainer(target) : target)
        .filter(type::isInstance)
        .map(type::cast)
        .orElse(null);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {Element.class, Network.class};
  }

  /** The shape, line, cell or representation behind a selected object or an editor. */
  static Optional<EObject> view(Object adaptable) {
    if (adaptable instanceof EObject view) {
      return Optional.of(view);
    }
    if (adaptable instanceof IEditorPart) {
      return Sirius.representationIn(adaptable);
    }
    return adaptable instanceof IAdaptable editPart
        ? Optional.ofNullable(editPart.getAdapter(EObject.class))
        : Optional.empty();
  }
}
