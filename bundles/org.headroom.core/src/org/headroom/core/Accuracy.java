package org.headroom.core;

import java.util.Locale;

/** How far a result can be trusted. */
public enum Accuracy {
  /** Right to rounding, or to a stated and negligible error. */
  EXACT,
  /** An estimate inside bounds. */
  BOUNDED,
  /** An estimate with no guarantee. */
  APPROXIMATE,
  /** An estimate with a 95 % confidence interval. */
  SIMULATED;

  private final String key = name().toLowerCase(Locale.ROOT);

  /** Its name in every output. */
  public String key() {
    return key;
  }
}
