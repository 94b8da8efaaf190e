package org.headroom.cli;

/** The exit codes, which scripts rely on. */
public final class ExitCode {
  /** Done; an overloaded link is a result too. */
  public static final int DONE = 0;

  /** A check failed, or no design meets the targets. */
  public static final int FAILED = 1;

  /** Bad input or usage. */
  public static final int BAD_INPUT = 2;

  /** A fault of ours. */
  public static final int FAULT = 3;

  private ExitCode() {}
}
