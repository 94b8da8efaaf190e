package org.headroom.core;

/** A method is unknown or does not apply. The message says why, and which ones do. */
public final class MethodException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that is fit for the user. */
  public MethodException(String message) {
    super(message);
  }
}
