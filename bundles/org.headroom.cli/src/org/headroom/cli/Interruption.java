package org.headroom.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.headroom.core.Progress;

/** Turns Ctrl-C and SIGTERM into a cancellation, and waits a few seconds for the results so far. */
final class Interruption implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 5;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::holdExit, "Headroom interruption");
  private volatile boolean interrupted;

  Interruption() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** A progress that reports to another, and is cancelled by Ctrl-C. */
  Progress cancelling(Progress shown) {
    return Progress.of(shown::report, () -> interrupted);
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      interrupted = true;
    }
  }

  private void holdExit() {
    interrupted = true;
    try {
      if (!closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("error: interrupted before the results could be written.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
