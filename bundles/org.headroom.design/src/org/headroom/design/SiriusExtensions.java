package org.headroom.design;

import java.util.Collection;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;
import org.headroom.presentation.Deletion;
import org.headroom.ui.editing.OpenModel;

/** Makes the extensions in plugin.xml that must implement an interface of Sirius. */
public final class SiriusExtensions implements IExecutableExtensionFactory, IExecutableExtension {
  private boolean deleteHook;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    deleteHook = element.getName().equals("deleteHook");
  }

  @Override
  public Object create() {
    return deleteHook
        ? Sirius.deleteHook(views -> confirm((Collection<?>) views))
        : Sirius.pageProvider(
            part ->
                Sirius.networkIn(part)
                    .map(network -> new SiriusPropertiesPage((IEditorPart) part))
                    .orElse(null));
  }

  private static IStatus confirm(Collection<?> views) {
    List<EObject> elements =
        views.stream()
            .flatMap(view -> Sirius.target((EObject) view).stream())
            .flatMap(element -> DiagramServices.shownWith(element).stream())
            .toList();
    return OpenModel.confirms(new Deletion(elements), null)
        ? Status.OK_STATUS
        : Status.CANCEL_STATUS;
  }
}
