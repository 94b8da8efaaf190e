package org.headroom.report.planning;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.core.LinkResult;
import org.headroom.core.Metric;
import org.headroom.core.support.Units;
import org.headroom.planning.Standing;
import org.headroom.planning.sweep.Sweep;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;
import org.headroom.report.TextTable;

/**
 * A sweep as the command {@code sweep} writes it.
 *
 * @param metric the one that the text shows; JSON and CSV hold them all
 */
public record SweepOutput(Sweep.Curves curves, Optional<Metric> metric) implements Output {
  /** Whether the metric was computed for any curve. */
  public boolean hasValues() {
    return Trace.of(curves, metric).stream().anyMatch(Trace::hasValues);
  }

  @Override
  public void text(PrintWriter out) {
    Sweep sweep = curves.sweep();
    List<Trace> traces = Trace.of(curves, metric);
    int classes = curves.problem().classes().size();
    String chosen =
        sweep.classes().size() < classes
            ? ", for " + sweep.classes().size() + " of " + Layout.classes(classes)
            : "";
    Layout.paragraph(out, Trace.title(traces) + " against " + sweep.parameter().name() + chosen);
    TextTable table = new TextTable().right(TextTable.printable(sweep.parameter().name()));
    traces.forEach(trace -> table.right(TextTable.printable(trace.name())));
    table.left("Short of a target");
    List<Sweep.Sample> first = curves.of(sweep.methods().get(0));
    for (int row = 0; row < sweep.values().size(); row++) {
      List<String> cells = new ArrayList<>();
      cells.add(sweep.parameter().format(sweep.values().get(row)));
      for (Trace trace : traces) {
        Trace.Cell cell = trace.cells().get(row);
        String value = Units.result(cell.metrics(), trace.metric(), cell.accuracy());
        cells.add(value.isEmpty() ? cell.note() : value);
      }
      int unsafe = first.get(row).unsafe();
      cells.add(unsafe == 0 ? "" : Layout.classes(unsafe));
      table.row(cells.toArray(String[]::new));
    }
    table.writeTo(out);
  }

  @Override
  public void json(Writer out) throws IOException {
    JsonReport.document(
        out,
        json -> {
          json.writeStringField("parameter", curves.sweep().parameter().name());
          Layout.objects(json, "points", curves.samples(), sample -> sample(json, sample));
          Layout.strings(json, "warnings", curves.warnings());
        });
  }

  private static void sample(JsonGenerator json, Sweep.Sample sample) throws IOException {
    if (Double.isFinite(sample.value())) {
      json.writeNumberField("value", sample.value());
    } else {
      json.writeBooleanField("unbounded", true);
    }
    json.writeStringField("method", sample.method());
    if (sample.refusal().isPresent()) {
      json.writeStringField("refusal", sample.refusal().get());
      return;
    }
    json.writeNumberField("classesShort", sample.unsafe());
    Layout.objects(json, "links", sample.links(), link -> Layout.link(json, link));
    Layout.objects(json, "classes", sample.classes(), standing -> Layout.standing(json, standing));
  }

  @Override
  public void csv(Appendable out) throws IOException {
    MetricColumns columns =
        MetricColumns.of(
            curves.samples().stream().flatMap(sample -> sample.classes().stream()),
            curves.samples().stream().flatMap(sample -> sample.links().stream()));
    CsvWriter csv = new CsvWriter(out);
    columns.headings(csv.text("value", "method"));
    for (Sweep.Sample sample : curves.samples()) {
      for (LinkResult link : sample.links()) {
        columns.cells(csv.number(sample.value()).text(sample.method()), link);
      }
      for (Standing standing : sample.classes()) {
        columns.cells(csv.number(sample.value()).text(sample.method()), standing);
      }
    }
  }
}
