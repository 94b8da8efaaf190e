package org.headroom.model.xml;

/** A file is no model at all, so that not even a part of it can be shown. */
public final class UnreadableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;

  UnreadableException(int line, String reason) {
    super(reason);
    this.line = line;
  }

  /** The line at fault, from 1; 0 for the whole file. */
  public int line() {
    return line;
  }
}
