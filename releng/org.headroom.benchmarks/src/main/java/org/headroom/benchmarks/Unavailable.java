package org.headroom.benchmarks;

/** A benchmark needs something that this machine lacks. The message says what to install. */
final class Unavailable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unavailable(String message, Throwable cause) {
    super(message, cause);
  }
}
