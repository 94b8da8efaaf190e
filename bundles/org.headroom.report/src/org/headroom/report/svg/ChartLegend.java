package org.headroom.report.svg;

import java.util.ArrayList;
import java.util.List;
import org.headroom.answers.chart.Series;

/** The names of the series, in rows under the plot. Those that do not fit are counted. */
final class ChartLegend {
  private static final int ROW = 18;
  private static final int SAMPLE = 30;
  private static final int GAP = 18;
  private static final int MARGIN = 16;

  private record Entry(String name, double x, int row) {}

  private final List<Series> series;
  private final List<Entry> entries = new ArrayList<>();
  private final int rows;

  ChartLegend(List<Series> all, int width, int mostHeight) {
    this.series = all.size() == 1 && all.get(0).name().isEmpty() ? List.of() : all;
    double x = MARGIN;
    int row = 0;
    for (Series one : series) {
      String name = Svg.fit(one.name(), width - SAMPLE - 2.0 * MARGIN);
      double needed = SAMPLE + name.length() * Svg.CHARACTER;
      if (x > MARGIN && x + needed > width - MARGIN) {
        row++;
        x = MARGIN;
      }
      if (row > 0 && (row + 1) * ROW > mostHeight) {
        break;
      }
      entries.add(new Entry(name, x, row));
      x += needed + GAP;
    }
    rows = series.isEmpty() ? 0 : row + 1;
  }

  int height() {
    return rows * ROW;
  }

  void paint(Svg svg, double top) {
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Pen pen = new Pen(i);
      double y = top + (entry.row + 0.5) * ROW;
      if (series.get(i).joined()) {
        svg.line(entry.x, y, entry.x + SAMPLE - 6, y, pen.line());
      } else {
        pen.symbol(svg, entry.x + SAMPLE / 2.0, y);
      }
      svg.text(entry.x + SAMPLE, y + 4, "start", "", entry.name);
    }
    int unnamed = series.size() - entries.size();
    if (unnamed > 0) {
      svg.text(MARGIN, top + height() - 5, "start", "", "and " + unnamed + " more");
    }
  }
}
