package org.headroom.ui.results.parts;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.headroom.core.MethodException;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.MonitorProgress;

/** A cancellable job whose progress and failure a view shows. A new start replaces the last. */
public class Effort {
  /** Ends the work with a notice of its own, which may offer a way out. */
  public static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Notice notice;

    /** Takes what the view should say. */
    public Refusal(Notice notice, Throwable cause) {
      super(notice.text(), cause);
      this.notice = notice;
    }
  }

  private final Runnable changed;
  private volatile Run running;
  private volatile Notice trouble;

  /** Calls the listener, on any thread, when there is something new to show. */
  public Effort(Runnable changed) {
    this.changed = changed;
  }

  /**
   * Starts the work, which may throw an {@link InputException} or a {@link MethodException} for the
   * user to read. The title reads like "Simulating".
   */
  public final void run(String title, Consumer<Progress> work) {
    Run run = new Run(title, work);
    replace(run, null);
    run.schedule();
  }

  /** Stops the work, and says why none will start. */
  public final void refuse(String message) {
    replace(null, Notice.error(message));
  }

  /** Stops the work, and forgets its failure. */
  public final void abandon() {
    replace(null, null);
  }

  /** Asks the work to stop. It may still deliver what it has. */
  public final void cancel() {
    Run run = running;
    if (run != null) {
      run.cancel();
    }
  }

  /** Lets the work store what it found, unless newer work has replaced it. */
  public final synchronized void deliver(Runnable store) {
    if (Job.getJobManager().currentJob() == running) {
      store.run();
      changed.run();
    }
  }

  /** Whether the work is waiting or running. */
  public final boolean isRunning() {
    return running != null;
  }

  /** How far the work is, while it runs. */
  public final Optional<Notice> progress() {
    return Optional.ofNullable(running)
        .map(run -> run.getName() + "…" + (run.percent > 0 ? " " + run.percent + " %" : ""))
        .map(text -> Notice.plain(text).offering("Stop", this::cancel));
  }

  /** Why the last work gave no answer. */
  public final Optional<Notice> failure() {
    return Optional.ofNullable(trouble);
  }

  private void replace(Run next, Notice notice) {
    Run earlier;
    synchronized (this) {
      earlier = running;
      running = next;
      trouble = notice;
    }
    if (earlier != null) {
      earlier.cancel();
    }
    changed.run();
  }

  private synchronized void finished(Run run) {
    if (running == run) {
      running = null;
      changed.run();
    }
  }

  private final class Run extends Job {
    private final Consumer<Progress> work;
    private volatile int percent;

    Run(String title, Consumer<Progress> work) {
      super(title);
      this.work = work;
      // Unlike the end of run(), this also sees a job that was cancelled before it began.
      addJobChangeListener(
          new JobChangeAdapter() {
            @Override
            public void done(IJobChangeEvent event) {
              finished(Run.this);
            }
          });
    }

    @Override
    public boolean belongsTo(Object family) {
      return family == LiveAnalysis.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      try {
        work.accept(counting(new MonitorProgress(monitor, "")));
      } catch (CancellationException e) {
        fail(Notice.warning("Stopped before there was an answer."));
        return Status.CANCEL_STATUS;
      } catch (Refusal e) {
        fail(e.notice);
      } catch (InputException | MethodException e) {
        fail(Notice.error(e.getMessage()));
      } catch (RuntimeException e) {
        ILog.of(Effort.class).error(getName() + " failed", e);
        fail(Notice.error(getName() + " failed, through no fault of the model: " + e));
      }
      return Status.OK_STATUS;
    }

    private void fail(Notice notice) {
      deliver(() -> trouble = notice);
    }

    /** Repeats the job's progress in the view that waits for it. */
    private Progress counting(Progress job) {
      return new Progress() {
        @Override
        public void report(double fraction) {
          job.report(fraction);
          int reached = (int) (100 * fraction);
          if (reached > percent) {
            percent = reached;
            changed.run();
          }
        }

        @Override
        public boolean isCancelled() {
          return job.isCancelled();
        }
      };
    }
  }
}
