package org.headroom.exchange.graph;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.graph.AttributeGraph.Attribute;
import org.headroom.exchange.input.Place;
import org.headroom.model.quantity.Rate;

/** Finds an edge's speed in its attributes, or in the free text of its label. */
final class LinkSpeeds {
  /** One speed, perhaps several times, perhaps under two names: "OC192/STM64", "10GEx24". */
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(?:(\\d{1,3}) ?[x*\u00d7] ?)?(.{1,30}?)(?:/((?:STM|OC).{1,6}?))?(?: ?[x*\u00d7] ?(\\d{1,3}))?");

  private static final Pattern SPEED =
      Pattern.compile(
          "(?<![\\w.,])(?:\\d{1,3} ?[xX*\u00d7] ?)?\\d{1,6}(?:\\.\\d{1,3})? ?(?:(?i:[kmgt](?:bps|b/s|bit/s)|gb?e)|[MG])(?: ?[xX*\u00d7] ?\\d{1,3})?(?![\\w/])");
  private static final Pattern RANGE = Pattern.compile("\\d ?[-/\u2013] ?\\d|[<>]");

  private LinkSpeeds() {}

  /** The speed, or null if the file does not settle it. */
  static Rate of(AttributeGraph.Item edge, String name, Draft draft) {
    Place place = edge.place();
    Rate stated = stated(edge, draft);
    String label =
        edge.get(Attribute.SPEED_LABEL)
            .orElseGet(() -> stated == null ? speedIn(edge.get(Attribute.LABEL).orElse("")) : "");
    Matcher parts = LABEL.matcher(label);
    Rate each = parts.matches() ? Rate.of(parts.group(2)) : null;
    if (each == null
        || !(each.value() > 0)
        || (parts.group(3) != null && Rate.of(parts.group(3)).value() != each.value())) {
      return stated;
    }
    int times = count(parts.group(1)) * count(parts.group(4));
    if (times == 0 || (stated != null && (times == 1 || stated.value() != each.value()))) {
      return stated;
    }
    Rate speed = Numbers.valid("the speed", Rate.of(times * each.value()), place);
    draft
        .summary()
        .assumed(
            stated == null
                ? "speeds read from the link's label"
                : "speeds multiplied as the label says, which LinkSpeedRaw leaves out",
            name + " " + Place.quote(label) + " = " + speed);
    return speed;
  }

  /** The one speed in a text such as "fibre, 2 x 10G"; else the text itself. */
  private static String speedIn(String text) {
    List<String> found = SPEED.matcher(text).results().map(MatchResult::group).toList();
    if (found.size() == 1 && !RANGE.matcher(text).find()) {
      return found.get(0);
    }
    // A lower-case m is a length on a drawing.
    return text.endsWith("m") ? "" : text;
  }

  private static int count(String digits) {
    return digits == null ? 1 : Integer.parseInt(digits);
  }

  private static Rate stated(AttributeGraph.Item edge, Draft draft) {
    Place place = edge.place();
    Rate rate = null;
    Optional<String> raw = edge.get(Attribute.RAW_SPEED);
    Optional<String> capacity = edge.get(Attribute.CAPACITY);
    if (raw.isPresent()) {
      BigDecimal bits = Numbers.parse("LinkSpeedRaw", raw.get(), place);
      rate = Rate.of(Numbers.rate("LinkSpeedRaw", bits, "bit/s", place).value());
    } else if (capacity.isPresent() && Numbers.isPlain(capacity.get())) {
      String unit =
          draft
              .setting(Setting.UNIT)
              .orElseThrow(
                  () ->
                      place.error(
                          "capacity " + capacity.get() + " has no unit. Give one with --unit."));
      draft.summary().assumed("capacities without a unit are in " + unit);
      rate = Numbers.rate("capacity", new BigDecimal(capacity.get()), unit, place);
    } else if (capacity.isPresent()) {
      rate = Numbers.valid("capacity", Rate.of(capacity.get()), place);
    } else if (edge.get(Attribute.SPEED).isPresent()) {
      // This may be a range, which is no speed.
      rate =
          Rate.of(
              edge.get(Attribute.SPEED).orElseThrow()
                  + " "
                  + edge.get(Attribute.SPEED_PREFIX).orElse(""));
    }
    return rate != null && rate.value() > 0 ? rate : null;
  }
}
