package org.headroom.ui.widgets;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.headroom.workspace.LiveAnalysis;

/**
 * Computes in a job and answers on the UI thread, from which it is also asked. A new request
 * cancels the one before, whose answer is dropped. Its jobs are of {@link LiveAnalysis#JOBS}.
 */
public final class Background {
  private final Display display = PlatformUI.getWorkbench().getDisplay();
  private final AtomicReference<Consumer<IProgressMonitor>> waiting = new AtomicReference<>();
  private final Job job;
  private Object awaited;

  /** The name shows in the Progress view. */
  public Background(String name) {
    job =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            Optional.ofNullable(waiting.getAndSet(null)).ifPresent(work -> work.accept(monitor));
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(Object family) {
            return family == LiveAnalysis.JOBS;
          }
        };
    job.setPriority(Job.SHORT);
  }

  /** Prepares what a widget shows: unseen in the Progress view, and only while the widget lives. */
  public Background(String name, Widget owner) {
    this(name);
    job.setSystem(true);
    owner.addListener(SWT.Dispose, event -> cancel());
  }

  /** Asks for work that is not expected to fail; a fault in it is logged. */
  public <T> void compute(Supplier<T> work, Consumer<T> answer) {
    compute(monitor -> work.get(), answer, failure -> {});
  }

  /**
   * Asks for work that may be long, or fail.
   *
   * @param failed hears why there is no answer, in a sentence, unless a later request is the cause
   */
  public <T> void compute(
      Function<IProgressMonitor, T> work, Consumer<T> answer, Consumer<String> failed) {
    cancel();
    Object request = new Object();
    awaited = request;
    waiting.set(
        monitor -> {
          Runnable outcome = attempt(() -> work.apply(monitor), answer, failed);
          if (!display.isDisposed()) {
            display.asyncExec(() -> deliver(request, outcome));
          }
        });
    job.schedule();
  }

  /** Whether an answer is awaited. */
  public boolean isBusy() {
    return awaited != null;
  }

  /** Drops the answer that is awaited, if any. */
  public void cancel() {
    awaited = null;
    waiting.set(null);
    job.cancel();
  }

  private void deliver(Object request, Runnable outcome) {
    if (awaited == request) {
      awaited = null;
      outcome.run();
    }
  }

  private <T> Runnable attempt(Supplier<T> work, Consumer<T> answer, Consumer<String> failed) {
    try {
      T value = work.get();
      return () -> answer.accept(value);
    } catch (CancellationException | OperationCanceledException e) {
      return () -> failed.accept("It was cancelled.");
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      // Logged only if it is still awaited: an edit may have disturbed work that it made needless.
      return () -> failed.accept(LiveAnalysis.explain(job.getName(), e));
    }
  }
}
