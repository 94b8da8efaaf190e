package org.headroom.calibration.history;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.headroom.core.support.Units;

/** Counts what was mended or left out in a series. */
public final class Irregularities {
  /** What can be counted. */
  public enum Kind {
    GAP("gap", "gaps"),
    OUTAGE("outage", "outages"),
    STEP_CHANGE("change of step", "changes of step"),
    REPEATED_TIME("repeated time", "repeated times"),
    WRAP("wrap", "wraps"),
    RESTART("restart", "restarts"),
    SPIKE("impossible spike", "impossible spikes");

    private final String one;
    private final String many;

    Kind(String one, String many) {
      this.one = one;
      this.many = many;
    }
  }

  private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);

  /** How often something happened. */
  public long count(Kind kind) {
    return counts.getOrDefault(kind, 0L);
  }

  /** Adds the counts of another series. */
  public void add(Irregularities other) {
    other.counts.forEach(this::add);
  }

  /** For example "3 gaps, 1 restart"; empty if there were none. */
  public String text() {
    return counts.entrySet().stream()
        .map(entry -> Units.count(entry.getValue(), entry.getKey().one, entry.getKey().many))
        .collect(Collectors.joining(", "));
  }

  void add(Kind kind, long more) {
    if (more > 0) {
      counts.merge(kind, more, Long::sum);
    }
  }
}
