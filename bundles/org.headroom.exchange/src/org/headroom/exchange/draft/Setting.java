package org.headroom.exchange.draft;

import java.util.EnumSet;

/**
 * A choice that steers an import. The command line and the wizard both offer each one. Switches
 * come last.
 */
public enum Setting {
  ROOT("--root", "Root site", "Where the subscribers' traffic enters"),
  TRAFFIC_EACH("--traffic-each", "Traffic each", "Busy-hour mean of one subscriber: 2 Mbit/s"),
  UPLOAD_TRAFFIC_EACH(
      "--upload-traffic-each", "Upload traffic each", "With both directions: 300 kbit/s"),
  BUSY_HOUR_FACTOR("--busy-hour-factor", "Busy-hour factor", "Busy hour over a volume's mean: 2"),
  DEFAULT_CAPACITY("--default-capacity", "Default capacity", "For links of unknown speed: 10G"),
  UNIT("--unit", "Unit", "Of rates that the files give without one: Mbit/s"),
  GRAVITY("--gravity", "Gravity traffic", "A total to spread over all pairs of sites: 20G"),
  PEAK_RATE("--peak-rate", "Peak rate", "For flows that have none: 100 Mbit/s"),
  UPSTREAM("--upstream", "Upstream", "LibreQoS: the rate that all sites share: 10G"),
  LAYER("--layer", "Layer", "Net2Plan: the name of the layer to read"),
  DECIMAL("--decimal", "Decimal mark", "In tables: point or comma"),
  ENCODING("--encoding", "Encoding", "Of files that are not Unicode: windows-1250"),
  PLACEHOLDER_TRAFFIC(
      "--placeholder-traffic",
      "Placeholder traffic",
      "Give subscribers without traffic 3 % of their plan, until the model is calibrated"),
  GROUP(
      "--group",
      "Group by site and plan",
      "Make one group of the subscribers with the same site and plan"),
  BOTH_DIRECTIONS("--both-directions", "Both directions", "Model the download and the upload"),
  UPLOAD("--upload", "Upload direction", "Model the direction from the subscribers to the root"),
  DUPLEX("--duplex", "Duplex links", "Each row of a table of links stands for both directions"),
  PRUNE(
      "--prune",
      "Remove unlisted groups",
      "Remove the subscribers and flows that a new table no longer lists");

  private final String option;
  private final String label;
  private final String hint;

  Setting(String option, String label, String hint) {
    this.option = option;
    this.label = label;
    this.hint = hint;
  }

  /** Its name on the command line and in messages. */
  public String option() {
    return option;
  }

  /** Its name in a form. */
  public String label() {
    return label;
  }

  /** What it is for, with an example. */
  public String hint() {
    return hint;
  }

  /** Whether it is on or off, and takes no value. */
  public boolean isSwitch() {
    return compareTo(PLACEHOLDER_TRAFFIC) >= 0;
  }

  boolean isRate() {
    return EnumSet.of(
            TRAFFIC_EACH, UPLOAD_TRAFFIC_EACH, DEFAULT_CAPACITY, GRAVITY, PEAK_RATE, UPSTREAM)
        .contains(this);
  }
}
