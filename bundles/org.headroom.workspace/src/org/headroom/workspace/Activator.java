package org.headroom.workspace;

import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Tracks the solver services while the bundle runs, and stops its jobs when it does not. */
public final class Activator implements BundleActivator {
  static final String ID = "org.headroom.workspace";

  @Override
  public void start(BundleContext context) {
    Solvers.open(context);
  }

  @Override
  public void stop(BundleContext context) {
    NatureKeeper.stop();
    Job.getJobManager().cancel(LiveAnalysis.JOBS);
    Solvers.close();
  }
}
