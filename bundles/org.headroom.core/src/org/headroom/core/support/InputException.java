package org.headroom.core.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The user's input is at fault. The message names the file, the place and the cause. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a message that is fit for the user. */
  public InputException(String message) {
    super(message);
  }

  /** Takes a message that is fit for the user, and what lies behind it. */
  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A file could not be read or written; {@code action} is a verb such as "read". */
  public static InputException cannot(String action, Path file, IOException cause) {
    return new InputException(file + ": error: cannot " + action + " it: " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return String.valueOf(cause.getMessage());
  }
}
