package org.headroom.model.validation;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.headroom.model.quantity.Quantity;
import org.headroom.model.xml.Values;

/** Every number can be read in one way only, and has its unit. */
final class QuantityRule implements Rule {

  @Override
  public String name() {
    return "bad-quantity";
  }

  @Override
  public void check(Inspection model, Reporter report) {
    for (EObject object : model.objects()) {
      for (EAttribute attribute : object.eClass().getEAllAttributes()) {
        if (object.eGet(attribute) instanceof Quantity quantity && !quantity.isValid()) {
          report.at(
              object,
              attribute,
              attribute.getName() + " " + quantity.problem().orElseThrow(),
              quantity
                  .correction()
                  .map(
                      text ->
                          Reporter.set(
                              attribute, text, Values.read(attribute, text).orElseThrow())));
        }
      }
    }
  }
}
