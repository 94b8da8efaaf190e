package org.headroom.ui.results.parts;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;
import org.headroom.workspace.LiveAnalysis;

/**
 * Prepares what a widget shows off the UI thread. Requests that a later one overtakes are dropped.
 *
 * @param <T> what is prepared
 */
public final class Background<T> extends Job {
  private final AtomicReference<Supplier<T>> request = new AtomicReference<>();
  private final AtomicReference<T> ready = new AtomicReference<>();
  private final UiUpdate deliver;

  /** The consumer is called on the UI thread, while the widget lives. */
  public Background(String name, Widget widget, Consumer<T> show) {
    super(name);
    setSystem(true);
    setPriority(INTERACTIVE);
    deliver =
        new UiUpdate(
            widget,
            () -> {
              T value = ready.getAndSet(null);
              if (value != null) {
                show.accept(value);
              }
            });
  }

  /** Asks for the work to be done. */
  public void compute(Supplier<T> work) {
    request.set(work);
    schedule();
  }

  @Override
  public boolean belongsTo(Object family) {
    return family == LiveAnalysis.JOBS;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Supplier<T> work = request.getAndSet(null);
    if (work != null) {
      ready.set(work.get());
      deliver.run();
    }
    return Status.OK_STATUS;
  }
}
