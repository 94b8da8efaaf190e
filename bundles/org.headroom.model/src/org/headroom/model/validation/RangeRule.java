package org.headroom.model.validation;

import static org.headroom.model.validation.Reporter.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.quantity.Quantity;

/** Numbers lie where they make sense. Quantities see to it that no amount is negative. */
final class RangeRule implements Rule {
  private static final Range POSITIVE =
      new Range(Double.MIN_VALUE, Double.POSITIVE_INFINITY, "above zero");
  private static final Range FACTOR = new Range(1e-12, 1e15, "above zero, from 1e-12 to 1e15");
  private static final Range PLACE = new Range(-1e9, 1e9, "from -1e9 to 1e9");
  private static final Map<EAttribute, Range> RANGES =
      Map.ofEntries(
          Map.entry(Literals.SHARING__ALPHA, POSITIVE),
          Map.entry(Literals.LINK_MODULE__CAPACITY, POSITIVE),
          Map.entry(Literals.LINK_MODULE__COST, new Range(0, 1e18, "from 0 to 1e18")),
          Map.entry(Literals.NODE__X, PLACE),
          Map.entry(Literals.NODE__Y, PLACE),
          Map.entry(Literals.NODE__LATITUDE, new Range(-90, 90, "from -90 to 90")),
          Map.entry(Literals.NODE__LONGITUDE, new Range(-180, 360, "from -180 to 360")),
          Map.entry(Literals.LINK__CAPACITY, POSITIVE),
          Map.entry(Literals.LINK__METRIC, FACTOR),
          Map.entry(Literals.TRAFFIC__MEAN_SIZE, POSITIVE),
          Map.entry(Literals.DEFAULTS__MEAN_SIZE, POSITIVE),
          Map.entry(Literals.DEFAULTS__TEST_SPEED, POSITIVE),
          Map.entry(Literals.TRAFFIC__TEST_SPEED, POSITIVE),
          Map.entry(Literals.TRAFFIC__RADIO_RATE, POSITIVE),
          Map.entry(Literals.TRAFFIC__WEIGHT, FACTOR),
          Map.entry(Literals.FLOWS__PEAK_RATE, POSITIVE),
          Map.entry(Literals.SUBSCRIBERS__COUNT, POSITIVE),
          Map.entry(Literals.SUBSCRIBERS__ACCESS_RATE, POSITIVE),
          Map.entry(Literals.POPULATION__COUNT, POSITIVE),
          Map.entry(Literals.POPULATION__PEAK_RATE, POSITIVE),
          Map.entry(Literals.POPULATION__THINK_TIME, POSITIVE));

  @Override
  public String name() {
    return "impossible-value";
  }

  @Override
  public void check(Inspection model, Reporter report) {
    Map<EClass, List<EAttribute>> limited = new HashMap<>();
    for (EObject object : model.objects()) {
      for (EAttribute attribute :
          limited.computeIfAbsent(
              object.eClass(),
              type -> type.getEAllAttributes().stream().filter(RANGES::containsKey).toList())) {
        if (object.eGet(attribute) instanceof Quantity quantity
            && RANGES.get(attribute).excludes(quantity.value())) {
          report.at(
              object,
              attribute,
              attribute.getName()
                  + " cannot be "
                  + quote(quantity.text())
                  + ". Write a value "
                  + RANGES.get(attribute).words()
                  + ".");
        }
      }
    }
  }

  private record Range(double least, double most, String words) {
    /** False for the NaN of an unreadable quantity, which has its own rule. */
    boolean excludes(double value) {
      return value < least || value > most;
    }
  }
}
