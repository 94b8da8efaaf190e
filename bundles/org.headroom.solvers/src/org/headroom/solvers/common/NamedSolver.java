package org.headroom.solvers.common;

import org.headroom.core.Solver;

/** A solver whose name, rank and description are constants. */
public abstract class NamedSolver implements Solver {
  /** When a method runs. */
  public enum Use {
    /** Also when {@code auto} chooses it. */
    AUTOMATIC,
    /** Only when it is named. */
    BY_NAME
  }

  private final String name;
  private final Use use;
  private final int priority;
  private final String description;

  /** Takes what {@link Solver} asks for under these names. */
  protected NamedSolver(String name, Use use, int priority, String description) {
    this.name = name;
    this.use = use;
    this.priority = priority;
    this.description = description;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final boolean isAutomatic() {
    return use == Use.AUTOMATIC;
  }

  @Override
  public final int priority() {
    return priority;
  }
}
