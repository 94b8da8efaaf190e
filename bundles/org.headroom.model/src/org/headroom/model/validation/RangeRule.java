package org.headroom.model.validation;

import static org.headroom.model.xml.Mentions.quote;

import org.headroom.model.attributes.Attribute;

/** Numbers lie in their declared range. Quantities see to it that no amount is negative. */
final class RangeRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    for (ValueScan.Value value : model.values(ValueScan.Breach.OUT_OF_RANGE)) {
      Attribute attribute = value.attribute();
      report.at(
          value.owner(),
          attribute.feature(),
          "%s cannot be %s. Write a value %s."
              .formatted(
                  attribute.name(),
                  quote(attribute.text(value.owner())),
                  attribute.range().orElseThrow().words()));
    }
  }
}
