package org.headroom.workspace;

import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.headroom.core.Progress;

/** Shows a computation's progress on an Eclipse monitor, and passes its cancellation back. */
public final class MonitorProgress implements Progress {
  private static final int TICKS = 1000;

  private final IProgressMonitor monitor;
  private final BooleanSupplier obsolete;
  private int ticks;

  /** Begins a task on the monitor. */
  public MonitorProgress(IProgressMonitor monitor, String task) {
    this(monitor, task, () -> false);
  }

  /** Also stops once nobody needs the answer any more. */
  MonitorProgress(IProgressMonitor monitor, String task, BooleanSupplier obsolete) {
    this.monitor = monitor;
    this.obsolete = obsolete;
    monitor.beginTask(task, TICKS);
  }

  @Override
  public synchronized void report(double fraction) {
    int reached = (int) (Math.min(1, fraction) * TICKS);
    if (reached > ticks) {
      monitor.worked(reached - ticks);
      ticks = reached;
    }
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled() || obsolete.getAsBoolean();
  }
}
