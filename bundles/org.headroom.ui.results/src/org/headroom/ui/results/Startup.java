package org.headroom.ui.results;

import org.eclipse.ui.IStartup;
import org.headroom.workspace.NatureKeeper;

/** Makes sure that a saved model is validated, even if no Headroom editor or view is open. */
public final class Startup implements IStartup {
  @Override
  public void earlyStartup() {
    NatureKeeper.start();
  }
}
