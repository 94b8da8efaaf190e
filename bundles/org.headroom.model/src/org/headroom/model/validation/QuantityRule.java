package org.headroom.model.validation;

import org.headroom.model.attributes.Attribute;
import org.headroom.model.quantity.Quantity;

/** Every number can be read in one way only, and has its unit. */
final class QuantityRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    for (ValueScan.Value value : model.values(ValueScan.Breach.UNREADABLE)) {
      Attribute attribute = value.attribute();
      Quantity quantity = (Quantity) value.get();
      report.at(
          value.owner(),
          attribute.feature(),
          attribute.name() + " " + quantity.problem().orElseThrow(),
          quantity
              .correction()
              .flatMap(attribute.type()::read)
              .map(meant -> Reporter.set(attribute.feature(), meant.text(), meant)));
    }
  }
}
