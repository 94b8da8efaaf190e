package org.headroom.planning.dimension;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.headroom.core.Accuracy;
import org.headroom.planning.Assessment;
import org.headroom.planning.Confirmation;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.failures.Failure;

/**
 * What to buy. If there are obstacles, it is the best found for the other classes.
 *
 * @param options what was asked
 * @param outcome what is proved about it
 * @param accuracy how sure the verdicts are that the design and its proof rest on
 * @param priced whether costs are prices of modules; otherwise they are capacity bought, in bit/s
 * @param currency that of the prices; may be empty
 * @param changes the purchases, in the order of the links
 * @param lowerBound no design that meets the targets costs less
 * @param obstacles the classes that it does not satisfy, and why; worst first
 * @param before the network as it is
 * @param after the network with the changes, from a full analysis
 * @param rule what the usual rule of thumb would do instead
 * @param failureCases in how many failures it was verified too
 * @param byEstimate the cheaper purchases that would do if the estimates were sure, where the plan
 *     pays for an interval; nobody has verified them
 * @param confirmation what simulation made of the last design that it was asked about
 * @param unconfirmed the dearer purchases that simulation has spared
 */
public record Plan(
    DimensionOptions options,
    Outcome outcome,
    Accuracy accuracy,
    boolean priced,
    String currency,
    List<Change> changes,
    double lowerBound,
    List<Obstacle> obstacles,
    Assessment before,
    Assessment after,
    RuleOfThumb rule,
    int failureCases,
    Optional<List<Change>> byEstimate,
    Optional<Confirmation> confirmation,
    Optional<List<Change>> unconfirmed) {
  /** Copies the lists. */
  public Plan {
    changes = List.copyOf(changes);
    obstacles = List.copyOf(obstacles);
  }

  /** What is proved, from best to worst. */
  public enum Outcome {
    /** Every cheaper design breaks a necessary condition, or was analysed and is not safe. */
    OPTIMAL("optimal"),
    /** Without modules: one step less on any one link misses a target. */
    MINIMAL("minimal"),
    /** It meets the targets, but a cheaper design may exist. */
    HEURISTIC("heuristic"),
    /** The search found no design, and no proof that there is none. */
    NOT_FOUND("notFound"),
    /** No design meets the targets. */
    IMPOSSIBLE("impossible");

    private final String key;

    Outcome(String key) {
      this.key = key;
    }

    /** Its name in JSON. */
    public String key() {
      return key;
    }
  }

  /** A purchase for the link at this position; capacities are in bit/s. */
  public record Change(int link, String id, double before, double after, double cost) {}

  /**
   * A group that does not surely get what it must.
   *
   * @param outcome what it gets in the design, and whether that is a miss or only not certain
   * @param during the first failure in which it does not; empty for the intact network
   * @param cause why
   */
  public record Obstacle(GroupOutcome outcome, Optional<Failure> during, Cause cause) {
    /** The group's id. */
    public String id() {
      return outcome.traffic().id();
    }
  }

  /**
   * The rule "upgrade above 70 % load, to the cheapest size that brings the load back to 70 %".
   *
   * @param changes what it buys
   * @param after the network with those purchases
   * @param failed whom it would fail
   */
  public record RuleOfThumb(List<Change> changes, Assessment after, List<Obstacle> failed) {
    /** The load above which it upgrades. */
    public static final double LOAD = 0.7;

    /** Copies the lists. */
    public RuleOfThumb {
      changes = List.copyOf(changes);
      failed = List.copyOf(failed);
    }

    /** The cost of its purchases. */
    public double cost() {
      return total(changes);
    }
  }

  /** The cost of the purchases. */
  public double cost() {
    return total(changes);
  }

  /** Whether every class gets what it must. */
  public boolean meetsTargets() {
    return obstacles.isEmpty();
  }

  /** The cost of some purchases. It adds decimals, so that prices of 0.1 and 0.2 make 0.3. */
  public static double total(List<Change> changes) {
    return changes.stream()
        .map(change -> BigDecimal.valueOf(change.cost()))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .doubleValue();
  }
}
