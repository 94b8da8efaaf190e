package org.headroom.cli;

import java.util.concurrent.TimeUnit;
import org.headroom.core.Progress;

/** One line on a terminal, shown only once the work has lasted long enough to need it. */
public final class ProgressBar implements Progress, AutoCloseable {
  private static final int WIDTH = 30;
  static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(700);

  private final Context context;
  private final String task;
  private final long quietUntil;
  private int shownPercent = -1;

  ProgressBar(Context context, String task, long quietNanos) {
    this.context = context;
    this.task = task;
    this.quietUntil = System.nanoTime() + quietNanos;
  }

  @Override
  public synchronized void report(double fraction) {
    int percent = (int) (100 * Math.min(1, fraction));
    if (context.interactive() && percent > shownPercent && System.nanoTime() - quietUntil >= 0) {
      shownPercent = percent;
      int filled = percent * WIDTH / 100;
      String bar = "#".repeat(filled) + "-".repeat(WIDTH - filled);
      context.err().print("\r" + task + " [" + bar + "] " + percent + " %");
      context.err().flush();
    }
  }

  @Override
  public boolean isCancelled() {
    // Ctrl-C ends the process.
    return false;
  }

  @Override
  public synchronized void close() {
    if (shownPercent >= 0) {
      context.err().print("\r" + " ".repeat(task.length() + WIDTH + 9) + "\r");
      context.err().flush();
    }
  }
}
