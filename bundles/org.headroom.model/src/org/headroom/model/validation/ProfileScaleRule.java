package org.headroom.model.validation;

import org.headroom.model.network.DayProfile;
import org.headroom.model.network.NetworkPackage.Literals;

/** Hours written as fractions would leave a hundredth of the traffic, and every target met. */
final class ProfileScaleRule implements Rule {
  private static final double SUSPECT = 0.02;

  @Override
  public void check(Inspection model, Reporter report) {
    for (DayProfile profile : model.network().getProfiles()) {
      if (profile.getHours() != null && profile.getHours().value() <= SUSPECT) {
        report.at(
            profile,
            Literals.DAY_PROFILE__HOURS,
            "no hour has more than 2 % of the stated traffic. Hours are percentages: write 100 for all of it.");
      }
    }
  }
}
