package org.headroom.model.validation;

import org.headroom.core.Problem;

/** A warning that needs the numbers of a model without errors. */
interface LoadRule {

  /** The problem has the network's links and classes, in the same order. */
  void check(Inspection model, Problem problem, Reporter report);
}
