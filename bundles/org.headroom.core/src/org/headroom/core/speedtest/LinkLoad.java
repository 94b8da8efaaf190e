package org.headroom.core.speedtest;

/** The mean and the variance of what a link's users demand while nothing slows them. */
final class LinkLoad {
  private double capacity;
  private double traffic;
  private double variance;
  private double poissonVariance;
  private double fastest;

  LinkLoad(double capacity) {
    this.capacity = capacity;
  }

  void add(UserKind users) {
    traffic += users.traffic();
    variance += users.variance();
    poissonVariance += users.traffic() * users.peak();
    fastest = Math.max(fastest, users.peak());
  }

  /** Counts a constant rate. */
  void takeAway(double rate) {
    capacity -= rate;
  }

  /** What constant rates leave. */
  double capacity() {
    return capacity;
  }

  double traffic() {
    return traffic;
  }

  double variance() {
    return variance;
  }

  double spare() {
    return capacity - traffic;
  }

  /**
   * The logarithm of a bound on the chance that the demand leaves less than a rate (Bennett,
   * "Probability inequalities for the sum of independent random variables", 1962).
   */
  double logChanceOfLessSpare(double rate) {
    if (spare() <= rate || traffic == 0) {
      return 0;
    }
    double u = fastest * (spare() - rate) / poissonVariance;
    return -poissonVariance / (fastest * fastest) * ((1 + u) * Math.log1p(u) - u);
  }
}
