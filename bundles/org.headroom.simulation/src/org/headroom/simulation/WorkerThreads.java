package org.headroom.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs tasks on the calling thread and on further ones, up to a number in all. */
final class WorkerThreads implements AutoCloseable {
  private final int threads;
  private final ExecutorService others = Executors.newCachedThreadPool(WorkerThreads::daemon);

  WorkerThreads(int threads) {
    this.threads = threads;
  }

  /** Returns when all have run. If one fails, starts no more and throws what it threw. */
  void run(List<Runnable> tasks) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          try {
            for (int at = next.getAndIncrement(); at < tasks.size(); at = next.getAndIncrement()) {
              tasks.get(at).run();
            }
          } finally {
            next.set(tasks.size());
          }
        };
    List<CompletableFuture<Void>> working = new ArrayList<>();
    for (int thread = 1; thread < Math.min(threads, tasks.size()); thread++) {
      working.add(CompletableFuture.runAsync(worker, others));
    }
    working.add(CompletableFuture.runAsync(worker, Runnable::run));
    try {
      CompletableFuture.allOf(working.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    others.shutdown();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "Headroom simulation");
    thread.setDaemon(true);
    return thread;
  }
}
