package org.headroom.cli;

/** The forms of a command's output. */
public enum Format {
  TEXT,
  JSON,
  CSV
}
