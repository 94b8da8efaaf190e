package org.headroom.workspace;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ListenerList;
import org.headroom.core.Analysis;
import org.headroom.core.Solver;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** The solver services of every installed bundle, as they come and go. */
public final class Solvers {
  private static final List<Solver> INSTALLED = new CopyOnWriteArrayList<>();
  private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();
  private static volatile Analysis analysis = new Analysis(List.of());
  private static volatile Tracker tracker;

  private Solvers() {}

  /** An analysis over the solvers of this moment; the same object until they change. */
  public static Analysis analysis() {
    return analysis;
  }

  /** Calls the listener, on any thread, after a solver has come or gone. */
  public static void addListener(Runnable listener) {
    LISTENERS.add(listener);
  }

  /** Undoes {@link #addListener}. */
  public static void removeListener(Runnable listener) {
    LISTENERS.remove(listener);
  }

  static void open(BundleContext context) {
    tracker = new Tracker(context);
    tracker.open();
  }

  static void close() {
    LISTENERS.clear();
    tracker.close();
  }

  private static void changed() {
    synchronized (Solvers.class) {
      analysis = new Analysis(INSTALLED);
    }
    LISTENERS.forEach(Runnable::run);
  }

  private static final class Tracker extends ServiceTracker<Solver, Solver> {
    Tracker(BundleContext context) {
      super(context, Solver.class, null);
    }

    @Override
    public Solver addingService(ServiceReference<Solver> reference) {
      Solver solver = super.addingService(reference);
      if (solver != null) {
        INSTALLED.add(solver);
        changed();
      }
      return solver;
    }

    @Override
    public void removedService(ServiceReference<Solver> reference, Solver solver) {
      INSTALLED.remove(solver);
      changed();
      super.removedService(reference, solver);
    }
  }
}
