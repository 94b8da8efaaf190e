package org.headroom.planning.check;

import java.util.Locale;
import java.util.OptionalDouble;
import org.headroom.core.support.Units;

/** One difference between a baseline and the present. */
public sealed interface Drift {
  /** What can drift. */
  enum Subject {
    LINK,
    CLASS;

    /** Its name in every output. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What can happen to a link or class as a whole. */
  enum Event {
    ADDED("is new"),
    REMOVED("is gone"),
    STEADY("has a steady state again"),
    UNSTEADY("has lost its steady state");

    private final String phrase;

    Event(String phrase) {
      this.phrase = phrase;
    }
  }

  /** Whether it is about a link or a class. */
  Subject subject();

  /** The id of the link or class. */
  String id();

  /** The relative size of the change; infinite if it is not one of degree. */
  double size();

  /** What happened, to follow the id. */
  String describe();

  /** A link or class changed as a whole. */
  record Changed(Subject subject, String id, Event event) implements Drift {
    @Override
    public double size() {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public String describe() {
      return event.phrase;
    }
  }

  /** A value moved, or is no longer computed. */
  record Moved(Subject subject, String id, Reading reading, double was, OptionalDouble is)
      implements Drift {
    @Override
    public double size() {
      return is.isPresent() ? Math.abs(is.getAsDouble() / was - 1) : Double.POSITIVE_INFINITY;
    }

    @Override
    public String describe() {
      if (is.isEmpty()) {
        return reading.key() + " was " + reading.format(was) + " and is no longer computed";
      }
      return "%s %s from %s to %s%s"
          .formatted(
              reading.key(),
              is.getAsDouble() > was ? "rose" : "fell",
              reading.format(was),
              reading.format(is.getAsDouble()),
              size() < 1 ? ", by " + Units.percent(size()) : "");
    }
  }
}
