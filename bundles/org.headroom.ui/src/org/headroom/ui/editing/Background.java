package org.headroom.ui.editing;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Computes in a job and answers on the UI thread. A new question supersedes the one before. */
public final class Background {
  /** The family of the editor's jobs. */
  public static final Object JOBS = new Object();

  private final String name;
  private Job latest;

  /** The name shows in the Progress view. */
  public Background(String name) {
    this.name = name;
  }

  /** Asks a question; a fault in it is logged. */
  public <T> void compute(Supplier<T> question, Consumer<T> answer) {
    cancel();
    latest =
        new Job(name) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            T value = question.get();
            Ui.later(
                () -> {
                  if (latest == this) {
                    latest = null;
                    answer.accept(value);
                  }
                });
            return Status.OK_STATUS;
          }

          @Override
          public boolean belongsTo(Object family) {
            return family == JOBS;
          }
        };
    latest.setPriority(Job.SHORT);
    latest.schedule();
  }

  /** Drops the answer that is awaited, if any. */
  public void cancel() {
    if (latest != null) {
      latest.cancel();
      latest = null;
    }
  }
}
