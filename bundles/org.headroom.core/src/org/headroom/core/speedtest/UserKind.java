package org.headroom.core.speedtest;

import org.headroom.core.Source;

/**
 * Like users of one link. On a sector, rates are in the capacity that they take.
 *
 * @param traffic what they carry together while nothing slows them
 * @param peak the rate of an active one
 * @param activity the share of the time that one is then active; 0 for infinitely many
 * @param backlog the share of their traffic that keeps arriving while they are active
 */
record UserKind(double traffic, double peak, double activity, double backlog) {
  private static final double MOST_ACTIVITY = 0.999;
  private static final double HEAVY = 0.1;

  /** Fitted to simulations. */
  private static final double LEAST_DRAIN = 0.78;

  /** The users of a source, at their effective peak. */
  static UserKind of(Source source, double peak) {
    return source.match(
        flows -> new UserKind(flows.traffic(), peak, 0, 1),
        users -> new UserKind(users.offeredTraffic(), peak, limit(users.trafficEach() / peak), 1),
        users -> {
          double activity = limit(users.meanSize() / (users.meanSize() + users.thinkTime() * peak));
          return new UserKind(users.count() * activity * peak, peak, activity, 0);
        });
  }

  /** As a link sees them that carries a share of their flows, at a cost for each bit. */
  UserKind onLink(double share, double cost) {
    return new UserKind(traffic * share * cost, peak * cost, activity * share, backlog);
  }

  /** One kind with the mean and the variance of the demand of both. */
  UserKind plus(UserKind other) {
    double sum = traffic + other.traffic;
    double part = other.traffic / sum;
    return new UserKind(
        sum,
        peak + part * (other.peak - peak),
        activity + part * (other.activity - activity),
        backlog + part * (other.backlog - backlog));
  }

  /** A share of these users, with another peak. */
  UserKind part(double share, double otherPeak) {
    return new UserKind(traffic * share, otherPeak, activity, backlog);
  }

  /** Whether each is active so often that they must not be mixed with light users. */
  boolean isHeavy() {
    return activity > HEAVY;
  }

  /** The variance of their demand. */
  double variance() {
    return traffic * peak * (1 - activity);
  }

  /**
   * How fast one of them works off her flows at a rate: less what she is offered meanwhile, as
   * under balanced fairness, but never much less, since her backlog takes time to build up.
   */
  double drain(double rate) {
    double atPeak = rate * (1 - activity);
    double slowed = atPeak - backlog * activity * (peak - rate);
    return slowed > LEAST_DRAIN * atPeak ? slowed : LEAST_DRAIN * atPeak;
  }

  /** The traffic of one of them. */
  double trafficEach() {
    return activity * peak;
  }

  private static double limit(double activity) {
    return Math.min(MOST_ACTIVITY, activity);
  }
}
