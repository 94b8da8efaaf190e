package org.headroom.model.quantity;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The gross bit rates of lines that are known by name: SDH, SONET, PDH and Ethernet. */
final class LineRates {
  private static final long OC_1 = 51_840_000;
  private static final Set<Integer> OC_LEVELS = Set.of(1, 3, 9, 12, 18, 24, 36, 48, 96, 192, 768);
  private static final Pattern SYNCHRONOUS = Pattern.compile("(STM|OC|STS)(\\d{1,3})C?");
  private static final Map<String, Long> NAMED =
      Map.ofEntries(
          Map.entry("T1", 1_544_000L),
          Map.entry("DS1", 1_544_000L),
          Map.entry("E1", 2_048_000L),
          Map.entry("E3", 34_368_000L),
          Map.entry("T3", 44_736_000L),
          Map.entry("DS3", 44_736_000L),
          Map.entry("FE", 100_000_000L),
          Map.entry("GE", 1_000_000_000L),
          Map.entry("GBE", 1_000_000_000L),
          Map.entry("GIGE", 1_000_000_000L));

  private LineRates() {}

  /** The rate in bit/s of a name such as "STM-16", "OC-192c" or "E1". */
  static Optional<BigDecimal> of(String typed) {
    String name = typed.toUpperCase(Locale.ROOT).replaceAll("[- \u2010\u2011\u2013]", "");
    Matcher synchronous = SYNCHRONOUS.matcher(name);
    if (!synchronous.matches()) {
      return Optional.ofNullable(NAMED.get(name)).map(BigDecimal::valueOf);
    }
    int level = Integer.parseInt(synchronous.group(2)) * (name.startsWith("STM") ? 3 : 1);
    return OC_LEVELS.contains(level)
        ? Optional.of(BigDecimal.valueOf(OC_1 * level))
        : Optional.empty();
  }

  /** Whether a unit means Gbit/s of Ethernet, as in "10GE". */
  static boolean isGigabitEthernet(String unit) {
    return "GE".equalsIgnoreCase(unit)
        || "GbE".equalsIgnoreCase(unit)
        || "GigE".equalsIgnoreCase(unit);
  }
}
