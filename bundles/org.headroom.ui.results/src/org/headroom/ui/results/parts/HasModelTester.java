package org.headroom.ui.results.parts;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IWorkbenchWindow;

/** Tells the expressions in plugin.xml whether a window has an active model. */
public final class HasModelTester extends PropertyTester {
  @Override
  public boolean test(Object receiver, String property, Object[] args, Object expected) {
    return receiver instanceof IWorkbenchWindow window
        && window.getShell() != null
        && !window.getShell().isDisposed()
        && ActiveModel.of(window).live().isPresent();
  }
}
