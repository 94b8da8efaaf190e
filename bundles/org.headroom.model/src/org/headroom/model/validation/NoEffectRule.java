package org.headroom.model.validation;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Policy;
import org.headroom.model.network.Sharing;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Decimal;

/** Weights and alpha count under alpha-fair sharing only. */
final class NoEffectRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    Sharing sharing = model.network().getSharing();
    boolean misspelt =
        sharing != null
            && !sharing.isSetPolicy()
            && model.isGiven(sharing, Literals.SHARING__POLICY);
    if (misspelt || (sharing != null && sharing.getPolicy() == Policy.ALPHA_FAIR)) {
      return;
    }
    if (sharing != null && sharing.getAlpha() != null) {
      ignored(sharing, Literals.SHARING__ALPHA, report);
    }
    if (!model.isStated(Literals.TRAFFIC__WEIGHT)) {
      return;
    }
    for (Traffic traffic : model.network().getClasses()) {
      Decimal weight = traffic.getWeight();
      if (weight != null && weight.isValid() && weight.value() != 1) {
        ignored(traffic, Literals.TRAFFIC__WEIGHT, report);
      }
    }
  }

  private static void ignored(EObject object, EAttribute attribute, Reporter report) {
    report.at(
        object,
        attribute,
        attribute.getName() + " has no effect. Remove it, or choose the policy alphaFair.",
        Reporter.unset(attribute));
  }
}
