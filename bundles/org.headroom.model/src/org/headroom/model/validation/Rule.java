package org.headroom.model.validation;

/** One thing that a model must keep to. A rule passes over faults that are another rule's. */
interface Rule {

  void check(Inspection model, Reporter report);
}
