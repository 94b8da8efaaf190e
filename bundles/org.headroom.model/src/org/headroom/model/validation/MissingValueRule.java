package org.headroom.model.validation;

import static org.headroom.model.validation.Reporter.quote;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.headroom.model.network.Element;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Policy;
import org.headroom.model.network.Population;
import org.headroom.model.network.Sharing;
import org.headroom.model.xml.Kind;

/** Each element has the attributes without which it means nothing. */
final class MissingValueRule implements Rule {
  private static final Map<Kind, List<Need>> NEEDS =
      Map.of(
          Kind.MODULE,
              List.of(
                  new Need(Literals.LINK_MODULE__CAPACITY, "10 Gbit/s"),
                  new Need(Literals.LINK_MODULE__COST, "4")),
          Kind.PROFILE, List.of(new Need(Literals.DAY_PROFILE__HOURS, "45 30 20 ... 100 90 65")),
          Kind.LINK, List.of(new Need(Literals.LINK__CAPACITY, "1 Gbit/s")),
          Kind.FLOWS, List.of(new Need(Literals.FLOWS__TRAFFIC, "60 Mbit/s")),
          Kind.SUBSCRIBERS,
              List.of(
                  new Need(Literals.SUBSCRIBERS__ACCESS_RATE, "300 Mbit/s"),
                  new Need(Literals.SUBSCRIBERS__TRAFFIC_EACH, "4 Mbit/s")),
          Kind.POPULATION,
              List.of(
                  new Need(Literals.POPULATION__COUNT, "30"),
                  new Need(Literals.POPULATION__THINK_TIME, "20 s")));

  @Override
  public String name() {
    return "missing-value";
  }

  @Override
  public void check(Inspection model, Reporter report) {
    for (EObject object : model.objects()) {
      if (object instanceof Element element && lacksId(element, model)) {
        report.at(
            object, Literals.ELEMENT__ID, "it has no id. Give it one that is unique in the file.");
      }
      for (Need need : NEEDS.getOrDefault(Kind.of(object), List.of())) {
        need.check(object, model, report);
      }
      if (object instanceof Population users
          && model.sizes().of(users).mean().isEmpty()
          && (model.network().getDefaults() == null
              || !model.isGiven(model.network().getDefaults(), Literals.DEFAULTS__MEAN_SIZE))) {
        new Need(Literals.TRAFFIC__MEAN_SIZE, "5 MB").check(object, model, report);
      }
      if (object instanceof Sharing sharing && sharing.getPolicy() == Policy.ALPHA_FAIR) {
        new Need(Literals.SHARING__ALPHA, "1").check(object, model, report);
      }
    }
  }

  private static boolean lacksId(Element element, Inspection model) {
    return element.getId() == null
        ? !model.isGiven(element, Literals.ELEMENT__ID)
        : element.getId().isBlank();
  }

  private record Need(EAttribute attribute, String example) {
    void check(EObject object, Inspection model, Reporter report) {
      if (!model.isGiven(object, attribute)) {
        String name = attribute.getName();
        report.at(
            object,
            attribute,
            name + " is missing. Add it, as in " + name + "=" + quote(example) + ".");
      }
    }
  }
}
