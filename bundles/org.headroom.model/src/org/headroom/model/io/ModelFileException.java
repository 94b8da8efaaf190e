package org.headroom.model.io;

import org.eclipse.emf.ecore.resource.Resource;
import org.headroom.core.support.InputException;
import org.headroom.model.xml.UnreadableException;

/**
 * A file cannot be opened as a model at all: it is empty, cut short, foreign, newer or too large.
 */
public final class ModelFileException extends InputException implements Resource.Diagnostic {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final int line;
  private final String reason;

  ModelFileException(String file, UnreadableException cause) {
    super(
        file + (cause.line() > 0 ? ":" + cause.line() : "") + ": error: " + cause.getMessage(),
        cause);
    this.file = file;
    this.line = cause.line();
    this.reason = cause.getMessage();
  }

  /** The message without the file and the line. */
  public String reason() {
    return reason;
  }

  @Override
  public String getLocation() {
    return file;
  }

  /** The line at fault, from 1; 0 for the whole file. */
  @Override
  public int getLine() {
    return line;
  }

  @Override
  public int getColumn() {
    return 0;
  }
}
