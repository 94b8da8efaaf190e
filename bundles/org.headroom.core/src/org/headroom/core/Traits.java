package org.headroom.core;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The optional facts about a class. Start from {@link #NONE}; classes may share an instance.
 *
 * @param profile its traffic through the day
 * @param growth the yearly growth of its traffic, where 0.2 is 20 %
 * @param rtt its round-trip time in seconds
 * @param testSpeed the speed that its tests must reach
 * @param radioShare the rate that it gets alone on a sector, as a fraction of that sector's
 *     capacity, so that it scales with the capacity
 */
public record Traits(
    Profile profile,
    OptionalDouble growth,
    OptionalDouble rtt,
    Optional<TestSpeed> testSpeed,
    double radioShare) {

  /** The same traffic all day, the best radio rate, and nothing else stated. */
  public static final Traits NONE =
      new Traits(Profile.FLAT, OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty(), 1);

  /** Checks the ranges. */
  public Traits {
    Objects.requireNonNull(profile);
    Objects.requireNonNull(testSpeed);
    growth.ifPresent(g -> Require.that(g > -1 && Double.isFinite(g), "growth", "above -1", g));
    rtt.ifPresent(seconds -> Require.nonNegative("rtt", seconds));
    Require.that(radioShare > 0 && radioShare <= 1, "radioShare", "in (0, 1]", radioShare);
  }

  /** These traits with another profile. */
  public Traits withProfile(Profile other) {
    return new Traits(other, growth, rtt, testSpeed, radioShare);
  }

  /** These traits with a yearly growth. */
  public Traits withGrowth(double fraction) {
    return new Traits(profile, OptionalDouble.of(fraction), rtt, testSpeed, radioShare);
  }

  /** These traits with a round-trip time. */
  public Traits withRtt(double seconds) {
    return new Traits(profile, growth, OptionalDouble.of(seconds), testSpeed, radioShare);
  }

  /** These traits with a speed for tests. */
  public Traits withTestSpeed(TestSpeed speed) {
    return new Traits(profile, growth, rtt, Optional.of(speed), radioShare);
  }

  /** These traits with another radio rate, as a fraction of the sector's capacity. */
  public Traits withRadioShare(double fraction) {
    return new Traits(profile, growth, rtt, testSpeed, fraction);
  }
}
