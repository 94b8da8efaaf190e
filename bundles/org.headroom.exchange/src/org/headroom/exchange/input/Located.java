package org.headroom.exchange.input;

import org.headroom.core.support.InputException;

/** A file, or something in it, that an error can be about. */
public interface Located {
  /** Where it stands. */
  Place place();

  /** An error here, to be thrown; see {@link Message#of}. */
  default InputException error(String template, Object... values) {
    return new InputException(place() + ": error: " + Message.of(template, values));
  }
}
