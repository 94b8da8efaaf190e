package org.headroom.core;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** Where long work reports how far it is and learns that it should stop. Any thread may call. */
public interface Progress {
  /** Ignores reports and never cancels. */
  Progress NONE = of(fraction -> {}, () -> false);

  /** A progress that hands its reports to one function, and asks another whether to stop. */
  static Progress of(DoubleConsumer reports, BooleanSupplier cancelled) {
    return new Progress() {
      @Override
      public void report(double fraction) {
        reports.accept(fraction);
      }

      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }
    };
  }

  /** Says that this fraction of the work, from 0 to 1, is done. */
  void report(double fraction);

  /** Whether the user asked to stop. */
  boolean isCancelled();

  /** Throws {@link CancellationException} if the user asked to stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }

  /** A progress for the step that covers this range of the whole. */
  default Progress slice(double from, double to) {
    return of(fraction -> report(from + (to - from) * fraction), this::isCancelled);
  }

  /** A progress that is cancelled with this one and ignores reports. */
  default Progress quiet() {
    return of(fraction -> {}, this::isCancelled);
  }
}
