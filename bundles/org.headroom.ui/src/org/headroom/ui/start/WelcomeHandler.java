package org.headroom.ui.start;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Shows the welcome page from the Help menu. */
public final class WelcomeHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    Opening.page().ifPresent(WelcomePage::open);
    return null;
  }
}
