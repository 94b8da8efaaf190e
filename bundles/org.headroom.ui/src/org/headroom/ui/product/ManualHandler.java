package org.headroom.ui.product;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Opens the manual from the Help menu. */
public final class ManualHandler extends AbstractHandler {
  @Override
  public boolean isEnabled() {
    return Manual.installed().isPresent();
  }

  @Override
  public Object execute(ExecutionEvent event) {
    Manual.installed().ifPresent(manual -> manual.show("README.md"));
    return null;
  }
}
