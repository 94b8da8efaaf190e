package org.headroom.design;

import java.util.Map;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.ui.AbstractSourceProvider;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IServiceLocator;

/**
 * Starts Sirius's diagram bundle before a job can. That bundle waits for the UI thread as it
 * starts, so the workbench freezes if the UI thread needs it meanwhile.
 *
 * <p>It provides no source. Source providers are what the workbench creates on the UI thread before
 * it restores any window, whereas an {@code IStartup} comes too late for a project that is open.
 */
public final class SiriusStartup extends AbstractSourceProvider {
  @Override
  public void initialize(IServiceLocator locator) {
    if (Sirius.start()) {
      OperationHistoryFactory.getOperationHistory()
          .addOperationHistoryListener(new SavedState(Sirius::domainOf));
      EditorTracker.install(PlatformUI.getWorkbench());
    }
  }

  @Override
  public Map<String, Object> getCurrentState() {
    return Map.of();
  }

  @Override
  public String[] getProvidedSourceNames() {
    return new String[0];
  }

  @Override
  public void dispose() {}
}
