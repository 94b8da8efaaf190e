package org.headroom.exchange.draft;

import java.util.Locale;

/** A choice that steers an import. The command line and the wizard both offer each one. */
public enum Setting {
  ROOT("SITE", "Root site", "Where the subscribers' traffic enters"),
  TRAFFIC_EACH("RATE", "Traffic each", "Busy-hour mean of one subscriber: 2 Mbit/s"),
  UPLOAD_TRAFFIC_EACH("RATE", "Upload traffic each", "With both directions: 300 kbit/s"),
  BUSY_HOUR_FACTOR("F", "Busy-hour factor", "Busy hour over a volume's mean: 2"),
  DEFAULT_CAPACITY("RATE", "Default capacity", "For links of unknown speed: 10G"),
  UNIT("UNIT", "Unit", "Of rates that the files give without one: Mbit/s"),
  GRAVITY("RATE", "Gravity traffic", "A total to spread over all pairs of sites: 20G"),
  PEAK_RATE("RATE", "Peak rate", "For flows that have none: 100 Mbit/s"),
  UPSTREAM("RATE", "Upstream", "LibreQoS: the rate that all sites share: 10G"),
  LAYER("NAME", "Layer", "Net2Plan: the name of the layer to read"),
  DECIMAL("point|comma", "Decimal mark", "In tables: point or comma"),
  ENCODING("NAME", "Encoding", "Of files that are not Unicode: windows-1250"),
  PLACEHOLDER_TRAFFIC(
      "",
      "Placeholder traffic",
      "Give subscribers without traffic 3 % of their plan, until the model is calibrated"),
  GROUP(
      "",
      "Group by site and plan",
      "Make one group of the subscribers with the same site and plan"),
  BOTH_DIRECTIONS("", "Both directions", "Model the download and the upload"),
  UPLOAD("", "Upload direction", "Model the direction from the subscribers to the root"),
  DUPLEX("", "Duplex links", "Each row of a table of links stands for both directions"),
  PRUNE(
      "",
      "Remove unlisted groups",
      "Remove the subscribers and flows that a new table no longer lists");

  private final String valueName;
  private final String label;
  private final String hint;

  Setting(String valueName, String label, String hint) {
    this.valueName = valueName;
    this.label = label;
    this.hint = hint;
  }

  /** Its name on the command line and in messages. */
  public String option() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What stands for its value in a command's help. */
  public String valueName() {
    return valueName;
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
    return valueName.isEmpty();
  }

  boolean isRate() {
    return "RATE".equals(valueName);
  }
}
