package org.headroom.exchange.graph;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.graph.AttributeGraph.Property;
import org.headroom.exchange.input.Located;
import org.headroom.exchange.input.Message;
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

    Rate stated = stated(edge, draft);
    String label =
        edge.get(Property.SPEED_LABEL)
            .orElseGet(() -> stated == null ? speedIn(edge.get(Property.LABEL).orElse("")) : "");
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
    Rate speed = Numbers.valid("the speed", Rate.of(times * each.value()), edge);
    draft.assumedFor(
        stated == null
            ? "speeds read from the link's label"
            : "speeds multiplied as the label says, which LinkSpeedRaw leaves out",
        name + " " + Message.quote(label) + " = " + speed);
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
    String raw = edge.get(Property.RAW_SPEED).orElse(null);
    String capacity = edge.get(Property.CAPACITY).orElse(null);
    Rate rate;
    if (raw != null) {
      BigDecimal bits = Numbers.parse("LinkSpeedRaw", raw, edge);
      rate = Rate.of(Numbers.rate("LinkSpeedRaw", bits, "bit/s", edge).value());
    } else if (capacity != null) {
      rate = Numbers.rate("capacity", capacity, () -> unit(capacity, edge, draft), edge);
    } else {
      // This may be a range, which is no speed.
      String prefix = edge.get(Property.SPEED_PREFIX).orElse("");
      rate = edge.get(Property.SPEED).map(speed -> Rate.of(speed + " " + prefix)).orElse(null);
    }
    return rate != null && rate.value() > 0 ? rate : null;
  }

  private static String unit(String capacity, Located edge, Draft draft) {
    String unit = draft.setting(Setting.UNIT).orElse(null);
    if (unit == null) {
      throw edge.error("capacity %s has no unit. Give one with --unit.", capacity);
    }
    draft.assumed("capacities without a unit are in " + unit);
    return unit;
  }
}
