package org.headroom.core;

/**
 * How flows share the links.
 *
 * @param policy the rule
 * @param alpha its exponent: infinite for the max-min policies, 1 for balanced fairness
 */
public record Sharing(Policy policy, double alpha) {
  /** Balanced fairness, which the exact methods assume. */
  public static final Sharing BALANCED = new Sharing(Policy.BALANCED, 1);

  /** Max-min fairness between flows. */
  public static final Sharing MAX_MIN = new Sharing(Policy.MAX_MIN, Double.POSITIVE_INFINITY);

  /** Max-min fairness between users. */
  public static final Sharing USER_MAX_MIN =
      new Sharing(Policy.USER_MAX_MIN, Double.POSITIVE_INFINITY);

  /** The sharing rules. */
  public enum Policy {
    BALANCED,
    MAX_MIN,
    USER_MAX_MIN,
    ALPHA_FAIR
  }

  /** Checks that alpha is positive. */
  public Sharing {
    Require.that(alpha > 0, "alpha", "positive", alpha);
  }

  /** Weighted alpha-fairness; alpha may be infinite. */
  public static Sharing alphaFair(double alpha) {
    return new Sharing(Policy.ALPHA_FAIR, alpha);
  }
}
