package org.headroom.benchmarks.empty;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** An OSGi application that does nothing. */
public final class EmptyApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    return EXIT_OK;
  }

  @Override
  public void stop() {
    // It has ended before anything could stop it.
  }
}
