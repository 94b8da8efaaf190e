package org.headroom.report.svg;

/** How one series looks. Colour, dashes and symbol all differ, so it also reads in grey. */
record Pen(int index) {
  /** From Okabe and Ito, "Color Universal Design", without the yellow that white paper hides. */
  private static final String[] COLOURS = {
    "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"
  };

  private static final String[] DASHES = {"none", "9 4", "2 3", "10 3 2 3"};

  /** Relative to the centre: a disc, a square, a triangle, a diamond and an inverted triangle. */
  private static final String[] SYMBOLS = {
    "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0z",
    "m-3 -3h6v6h-6z",
    "m0 -4.5l4 7.5h-8z",
    "m0 -4.5l4.5 4.5l-4.5 4.5l-4.5 -4.5z",
    "m0 4.5l4 -7.5h-8z"
  };

  String line() {
    return stroke(2) + " stroke-dasharray=\"" + DASHES[index % DASHES.length] + "\"";
  }

  String stroke(int width) {
    return "fill=\"none\" stroke=\"" + colour() + "\" stroke-width=\"" + width + "\"";
  }

  String band() {
    return "fill=\"" + colour() + "\" fill-opacity=\"0.18\"";
  }

  void symbol(Svg svg, double x, double y) {
    svg.path("M" + Svg.at(x, y) + SYMBOLS[index % SYMBOLS.length], "fill=\"" + colour() + "\"");
  }

  private String colour() {
    return COLOURS[index % COLOURS.length];
  }
}
