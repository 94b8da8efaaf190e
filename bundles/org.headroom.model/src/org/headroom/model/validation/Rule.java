package org.headroom.model.validation;

/** One thing that a model must keep to. A rule passes over faults that are another rule's. */
interface Rule {
  /** Its name in JSON and CSV output, which never changes. */
  String name();

  default Severity severity() {
    return Severity.ERROR;
  }

  void check(Inspection model, Reporter report);
}
