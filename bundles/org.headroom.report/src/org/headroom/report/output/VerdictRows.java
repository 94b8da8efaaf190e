package org.headroom.report.output;

import java.io.IOException;
import java.util.stream.Stream;
import org.headroom.core.LinkResult;
import org.headroom.planning.GroupOutcome;
import org.headroom.report.Csv;
import org.headroom.report.DataWriter;

/** The CSV rows about groups with their verdicts, and about links, that several tables share. */
final class VerdictRows {
  private VerdictRows() {}

  /** Adds the columns that these rows need, after those of the table's own. */
  static void columns(Csv csv, Stream<GroupOutcome> groups, Stream<LinkResult> links) {
    csv.columns("kind", "id", "verdict", "accuracy", "capacity", "load", "traffic");
    csv.columnsFor(groups.map(GroupOutcome::result), links);
  }

  static DataWriter group(Csv csv, GroupOutcome group) throws IOException {
    return csv.row("class").group(group);
  }

  static DataWriter link(Csv csv, LinkResult link) throws IOException {
    return csv.row("link").link(link).put("verdict", link.overloaded() ? "overloaded" : "");
  }
}
