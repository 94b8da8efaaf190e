package org.headroom.model.validation;

import static org.headroom.model.xml.Mentions.quote;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.attributes.TrafficKinds;
import org.headroom.model.network.Defaults;
import org.headroom.model.network.Element;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Policy;
import org.headroom.model.network.Sharing;
import org.headroom.model.network.Traffic;

/** Each element has the attributes without which it means nothing. */
final class MissingValueRule implements Rule {

  @Override
  public void check(Inspection model, Reporter report) {
    for (Element element : model.nameless()) {
      if (element.getId() != null || !model.isGiven(element, Literals.ELEMENT__ID)) {
        report.at(
            element, Literals.ELEMENT__ID, "it has no id. Give it one that is unique in the file.");
      }
    }
    for (ValueScan.Value value : model.values(ValueScan.Breach.MISSING)) {
      require(value.owner(), value.attribute(), "", model, report);
    }
    Sharing sharing = model.network().getSharing();
    if (sharing != null && sharing.getPolicy() == Policy.ALPHA_FAIR) {
      require(sharing, new Attribute(Literals.SHARING__ALPHA), "", model, report);
    }
    for (Traffic traffic : model.network().getClasses()) {
      if (needsSize(traffic) && model.sizes().of(traffic).mean().isEmpty()) {
        requireOrDefault(traffic, Literals.TRAFFIC__MEAN_SIZE, "", model, report);
      }
      if (traffic.getMinPassRate() != null) {
        requireOrDefault(
            traffic, Literals.TRAFFIC__TEST_SPEED, ", and minPassRate needs it", model, report);
      }
    }
  }

  private static boolean needsSize(Traffic traffic) {
    return TrafficKinds.match(traffic, flows -> false, subscribers -> false, population -> true);
  }

  private static void requireOrDefault(
      Traffic traffic, EAttribute feature, String why, Inspection model, Reporter report) {
    Defaults defaults = model.network().getDefaults();
    if (defaults == null
        || !model.isGiven(defaults, Literals.DEFAULTS.getEStructuralFeature(feature.getName()))) {
      require(traffic, new Attribute(feature), why, model, report);
    }
  }

  private static void require(
      EObject object, Attribute attribute, String why, Inspection model, Reporter report) {
    if (!model.isGiven(object, attribute.feature())) {
      report.at(
          object,
          attribute.feature(),
          "%1$s is missing%2$s. Add it, as in %1$s=%3$s."
              .formatted(attribute.name(), why, quote(attribute.example())));
    }
  }
}
