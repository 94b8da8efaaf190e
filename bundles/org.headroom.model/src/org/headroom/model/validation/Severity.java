package org.headroom.model.validation;

import java.util.Locale;

/** How much a finding matters. */
public enum Severity {
  /** The model cannot be analysed. */
  ERROR,
  /** It can, but it may not say what was meant. */
  WARNING;

  /** The word in messages. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
