package org.headroom.planning.dimension;

/** What one phase of a search may still spend. It counts operations, so that results repeat. */
final class AnalysisBudget {
  /** Every phase gets these few analyses, whatever they cost. */
  private static final int LEAST_ANALYSES = 4;

  /** Analyses that were granted may overrun the whole budget by this factor. */
  private static final int MOST_OVERRUN = 8;

  private final DesignTester tester;
  private final double share;
  private final int granted;
  private int analyses;
  private double spent;

  /** A share of the whole budget, or else this many analyses unless they are very costly. */
  AnalysisBudget(DesignTester tester, double share, int granted) {
    this.tester = tester;
    this.share = share;
    this.granted = granted;
  }

  boolean remains() {
    return analyses < LEAST_ANALYSES
        || spent < share
        || (analyses < granted && spent < MOST_OVERRUN);
  }

  /** Charges for analysing a design; false, and no charge, if nothing remains. */
  boolean spendOn(double[] design) {
    if (!remains()) {
      return false;
    }
    analyses++;
    spent += 1 / tester.affordable(design);
    return true;
  }

  /** How much of its share is gone, from 0 to 1. */
  double used() {
    return Math.min(1, spent / share);
  }

  int analyses() {
    return analyses;
  }
}
