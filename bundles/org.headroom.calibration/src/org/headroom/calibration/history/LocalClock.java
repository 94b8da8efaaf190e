package org.headroom.calibration.history;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;

/** The local time of instants. It looks its zone's rules up only when the clock has changed. */
final class LocalClock {
  static final long HOUR = 3600;
  static final long DAY = 24 * HOUR;

  private final ZoneId zone;
  private long from = Long.MAX_VALUE;
  private long until;
  private int offset;

  LocalClock(ZoneId zone) {
    this.zone = zone;
  }

  /** The local hours since the start of 1970. */
  long hours(long time) {
    return Math.floorDiv(local(time), HOUR);
  }

  /** When the local hour of this instant ends. */
  long endOfHour(long time) {
    return time + HOUR - Math.floorMod(local(time), HOUR);
  }

  private long local(long time) {
    if (time < from || time >= until) {
      Instant instant = Instant.ofEpochSecond(time);
      ZoneOffsetTransition next = zone.getRules().nextTransition(instant);
      offset = zone.getRules().getOffset(instant).getTotalSeconds();
      from = time;
      until = next == null ? Long.MAX_VALUE : next.toEpochSecond();
    }
    return time + offset;
  }
}
