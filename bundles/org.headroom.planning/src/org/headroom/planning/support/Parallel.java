package org.headroom.planning.support;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.headroom.core.Progress;

/** Runs independent steps on all cores. */
public final class Parallel {
  private Parallel() {}

  /**
   * The results of steps 0 to {@code count - 1}, in order. A step's exception is thrown as it is.
   */
  public static <T> List<T> map(int count, Progress progress, IntFunction<T> step) {
    AtomicInteger done = new AtomicInteger();
    AtomicReference<RuntimeException> failure = new AtomicReference<>();
    List<Optional<T>> results =
        IntStream.range(0, count)
            .parallel()
            .<Optional<T>>mapToObj(
                index -> {
                  if (failure.get() != null) {
                    return Optional.empty();
                  }
                  // The stream would rewrap an exception, and leave the other steps running.
                  try {
                    progress.checkCancelled();
                    T result = step.apply(index);
                    progress.report(done.incrementAndGet() / (double) count);
                    return Optional.of(result);
                  } catch (RuntimeException e) {
                    failure.compareAndSet(null, e);
                    return Optional.empty();
                  }
                })
            .toList();
    if (failure.get() != null) {
      throw failure.get();
    }
    return results.stream().map(Optional::orElseThrow).toList();
  }
}
