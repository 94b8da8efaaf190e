package org.headroom.diagram;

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
  public static final int ROUTE = 0xfff0a6;
  public static final int WARNING = 0xf5c211;
  public static final int ERROR = 0xc01c28;

  private Palette() {}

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
