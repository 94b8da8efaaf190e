package org.headroom.planning.check;

import java.util.OptionalDouble;

/** One difference between a baseline and the present. */
public sealed interface Drift {
  /** What can drift. */
  enum Subject {
    LINK,
    CLASS
  }

  /** What can happen to a link or class as a whole. */
  enum Event {
    ADDED,
    REMOVED,
    /** It is no longer overloaded. */
    STEADY,
    /** It has become overloaded. */
    UNSTEADY
  }

  /** Whether it is about a link or a class. */
  Subject subject();

  /** The id of the link or class. */
  String id();

  /** The relative size of the change; infinite if it is not one of degree. */
  double size();

  /** A link or class changed as a whole. */
  record Changed(Subject subject, String id, Event event) implements Drift {
    @Override
    public double size() {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** A value moved, or is no longer computed. */
  record Moved(Subject subject, String id, Reading reading, double was, OptionalDouble is)
      implements Drift {
    @Override
    public double size() {
      return is.isPresent() ? Math.abs(is.getAsDouble() / was - 1) : Double.POSITIVE_INFINITY;
    }
  }
}
