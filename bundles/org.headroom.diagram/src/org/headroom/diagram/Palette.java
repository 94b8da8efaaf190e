package org.headroom.diagram;

import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.headroom.core.Verdict;

/** The colours of a picture, other than those of {@link Band}, as 0xRRGGBB. */
public final class Palette {
  public static final int PAPER = 0xffffff;
  public static final int INK = 0x1d2733;
  public static final int QUIET_INK = 0x566270;
  public static final int SITE = 0xf3f6fa;
  public static final int SITE_WITH_TRAFFIC = 0xe1eefa;
  public static final int OUTLINE = 0x74849a;
  public static final int RULE = 0xd5dbe3;
  public static final int SELECTION = 0x1a66d6;
  public static final int HALO = 0xc5dbfb;
  public static final int ROUTE = 0xdfcdfa;
  public static final int WARNING = 0xf5c211;
  public static final int ERROR = 0xc01c28;

  /** The mark in a badge, which keeps its colour on dark paper. */
  static final int ON_WARNING = 0x000001;

  static final int ON_ERROR = 0xfffffe;
  private static final int DARK_PAPER = 0x24;
  private static final int LIGHT_INK = 0xfa;

  private Palette() {}

  /** The background of a site whose users have this verdict. */
  public static int fill(Verdict verdict) {
    return switch (verdict) {
      case NO_TARGET -> SITE_WITH_TRAFFIC;
      case MET -> 0xe0f3e8;
      case UNCERTAIN -> 0xfdf1c7;
      case MISSED, UNSTABLE -> 0xfcdcd5;
    };
  }

  /** Its outline and its figure. */
  public static int ink(Verdict verdict) {
    return switch (verdict) {
      case NO_TARGET -> QUIET_INK;
      case MET -> 0x17694a;
      case UNCERTAIN -> 0x7d5700;
      case MISSED, UNSTABLE -> 0xa8200d;
    };
  }

  /** A colour's twin on dark paper: the same hue, as light as it was dark. */
  public static int onDark(int rgb) {
    if (rgb == ON_WARNING || rgb == ON_ERROR || rgb == WARNING || rgb == ERROR) {
      return rgb;
    }
    IntSummaryStatistics channels =
        IntStream.of(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff).summaryStatistics();
    int lift = 0xff - channels.getMax() - channels.getMin();
    int twin = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      twin |=
          DARK_PAPER + ((rgb >> shift & 0xff) + lift) * (LIGHT_INK - DARK_PAPER) / 0xff << shift;
    }
    return twin;
  }

  /** A colour mixed with a share of white. */
  public static int faded(int rgb, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int channel = rgb >> shift & 0xff;
      mixed |= (int) Math.round(channel + (0xff - channel) * share) << shift;
    }
    return mixed;
  }
}
