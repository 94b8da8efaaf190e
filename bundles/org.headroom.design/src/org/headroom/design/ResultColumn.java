package org.headroom.design;

import java.util.Arrays;
import java.util.List;
import org.headroom.answers.MetricWords;
import org.headroom.answers.TargetKind;
import org.headroom.core.Metric;
import org.headroom.presentation.sheet.ModelTable;

/** The columns of the answer on groups and links that Sirius's tables and Properties repeat. */
enum ResultColumn {
  VERDICT(ModelTable.GROUPS, "verdict", "Verdict"),
  SPEED(ModelTable.GROUPS, "throughput", TargetKind.SPEED.title()),
  HELD_BACK_BY(ModelTable.GROUPS, "heldBackBy", "Held back by"),
  CONGESTION(ModelTable.GROUPS, "congestion", TargetKind.CONGESTION.title()),
  PASS_RATE(ModelTable.GROUPS, "passRate", TargetKind.PASS_RATE.title()),
  SLOWEST_HOUR(ModelTable.GROUPS, "hour", "Hour"),
  ACCURACY(ModelTable.GROUPS, "accuracy", "Accuracy"),
  LOAD(ModelTable.LINKS, "load", "Load"),
  TRAFFIC(ModelTable.LINKS, "offeredTraffic", "Traffic"),
  BOTTLENECK(ModelTable.LINKS, "bottleneck", MetricWords.of(Metric.BOTTLENECK).title()),
  FULLEST_HOUR(ModelTable.LINKS, "hour", "Hour");

  private final ModelTable table;
  private final String mapping;
  private final String title;

  ResultColumn(ModelTable table, String mapping, String title) {
    this.table = table;
    this.mapping = mapping;
    this.title = title;
  }

  static List<ResultColumn> of(ModelTable table) {
    return Arrays.stream(values()).filter(column -> column.table == table).toList();
  }

  /** Its name in the description, by which users' .aird files refer to it. */
  String mapping() {
    return mapping;
  }

  /** Its heading, here and in the answer. */
  String title() {
    return title;
  }

  /** Whether it stands before the attributes, where it is seen without scrolling. */
  boolean isMain() {
    return this == VERDICT || this == SPEED || this == LOAD;
  }
}
