package org.headroom.model.api;

/**
 * A model cannot be read, compiled or saved. Each line of the message names a place and a cause.
 */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ModelException(RuntimeException cause) {
    super(cause.getMessage(), cause);
  }
}
