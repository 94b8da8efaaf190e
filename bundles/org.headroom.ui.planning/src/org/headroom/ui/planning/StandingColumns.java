package org.headroom.ui.planning;

import java.util.function.IntFunction;
import org.headroom.core.support.VerdictWords;
import org.headroom.planning.Standing;
import org.headroom.ui.results.parts.Sheet;
import org.headroom.ui.results.parts.Words;

/** Columns for what a class gets in some state of the network. */
record StandingColumns(Sheet sheet, IntFunction<Standing> standing) {
  StandingColumns throughput(String heading) {
    sheet.result(
        heading,
        Words.THROUGHPUT,
        row -> standing.apply(row).result().metrics(),
        row -> standing.apply(row).traffic().throughputMetric(),
        row -> standing.apply(row).result().accuracy());
    return this;
  }

  StandingColumns congestion(String heading) {
    sheet.result(
        heading,
        Words.CONGESTION,
        row -> standing.apply(row).result().metrics(),
        row -> standing.apply(row).traffic().congestionMetric(),
        row -> standing.apply(row).result().accuracy());
    return this;
  }

  StandingColumns verdict(String heading) {
    sheet.ranked(
        heading,
        "Whether it meets its targets",
        row -> -standing.apply(row).verdict().ordinal(),
        row -> VerdictWords.of(standing.apply(row).verdict()));
    return this;
  }

  StandingColumns accuracy() {
    sheet.text("Accuracy", Words.ACCURACY, row -> standing.apply(row).result().accuracy().key());
    return this;
  }
}
