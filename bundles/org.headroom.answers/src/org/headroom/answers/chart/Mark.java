package org.headroom.answers.chart;

/**
 * A labelled line across a chart. The axis stretches to show it.
 *
 * @param label such as "Today" or "Target"
 * @param value where it crosses its axis
 * @param vertical whether that is the x axis
 */
public record Mark(String label, double value, boolean vertical) {
  /** A vertical line, such as today's traffic. */
  public static Mark atX(String label, double x) {
    return new Mark(label, x, true);
  }

  /** A horizontal line, such as a target. */
  public static Mark atY(String label, double y) {
    return new Mark(label, y, false);
  }
}
