package org.headroom.ui.results.parts;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.headroom.core.Progress;
import org.headroom.ui.widgets.Background;
import org.headroom.ui.widgets.Notice;
import org.headroom.workspace.MonitorProgress;

/**
 * Long work that a view waits for: how far it is, why it failed, and what it last found. A new
 * start replaces the one before. For the UI thread.
 *
 * @param <T> what it finds
 */
public final class Computation<T> {
  private static final Notice STOPPED = Notice.warning("Stopped before there was an answer.");

  private final String title;
  private final Background background;
  private final Predicate<T> overtaken;
  private final Runnable changed;
  private Run run;
  private Notice failure;
  private T found;

  /**
   * Makes one that has not started.
   *
   * @param title reads like "Simulating"
   * @param overtaken whether an edit has made a finding stale
   * @param changed called, on any thread, when there is something new to show
   */
  public Computation(String title, Predicate<T> overtaken, Runnable changed) {
    this.title = title;
    this.background = new Background(title);
    this.overtaken = overtaken;
    this.changed = changed;
  }

  /** Starts the work. What it returns is kept, even after the user has asked it to stop. */
  public void start(Function<Progress, T> work) {
    Run next = new Run();
    run = next;
    failure = null;
    background.compute(
        monitor -> work.apply(next.watching(new MonitorProgress(monitor, ""))),
        value -> {
          found = value;
          changed.run();
        },
        why -> fail(next.stopped ? STOPPED : Notice.error(why)));
    changed.run();
  }

  /** Drops the work, and says why there is no answer. */
  public void fail(Notice why) {
    background.cancel();
    failure = why;
    changed.run();
  }

  /** Drops the work, and forgets its failure. */
  public void cancel() {
    fail(null);
  }

  /** The same, and forgets what was found. */
  public void clear() {
    found = null;
    cancel();
  }

  /** What the last work to finish found. */
  public Optional<T> found() {
    return Optional.ofNullable(found);
  }

  /** The same, if it answers the last request and no edit has overtaken it. */
  public Optional<T> current() {
    return isRunning() || failure != null || isStale() ? Optional.empty() : found();
  }

  /** Whether the work is waiting or running. */
  public boolean isRunning() {
    return background.isBusy();
  }

  /** Whether an edit has overtaken what was found. */
  public boolean isStale() {
    return found().filter(overtaken).isPresent();
  }

  /** How far the work is, or why it gave no answer. */
  public Optional<Notice> status() {
    if (!isRunning()) {
      return Optional.ofNullable(failure);
    }
    Run running = run;
    int percent = running.percent;
    return Optional.of(
        Notice.plain(title + "…" + (percent > 0 ? " " + percent + " %" : ""))
            .offering("Stop", () -> running.stopped = true));
  }

  /** The same, or else that the answer is stale. */
  public Optional<Notice> status(Runnable again) {
    Notice stale = Notice.warning("Out of date: the model has changed.");
    return status()
        .or(() -> isStale() ? Optional.of(stale.offering("Run again", again)) : Optional.empty());
  }

  private final class Run {
    private volatile int percent;
    private volatile boolean stopped;

    /** Repeats the job's progress in the view that waits for it. */
    Progress watching(Progress job) {
      DoubleConsumer report =
          fraction -> {
            job.report(fraction);
            if ((int) (100 * fraction) > percent) {
              percent = (int) (100 * fraction);
              changed.run();
            }
          };
      return Progress.of(report, () -> stopped || job.isCancelled());
    }
  }
}
