package org.headroom.diagram;

/**
 * How hard a link is pressed. The colours run from blue to orange as in Okabe and Ito's palette for
 * colour-blind readers, and the line's width says the same again.
 */
public enum Band {
  UNKNOWN(0x8a94a0, 2),
  LOW(0x56b4e9, 2.5),
  MODERATE(0x0072b2, 3.25),
  HIGH(0xe69f00, 4),
  SEVERE(0xc8480a, 5),
  OVERLOADED(0x5a0f3c, 6);

  private final int rgb;
  private final double width;

  Band(int rgb, double width) {
    this.rgb = rgb;
    this.width = width;
  }

  /** Its colour as 0xRRGGBB. */
  public int rgb() {
    return rgb;
  }

  /** The width of its line in pixels. */
  public double width() {
    return width;
  }
}
