package org.headroom.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.core.support.InputException;
import org.headroom.model.io.ModelFileException;
import org.headroom.model.validation.Finding;
import org.headroom.model.validation.Severity;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;

/** A finding as JSON and CSV show it. A line of 0 and empty texts mean that there is none. */
record FindingRow(
    String file,
    int line,
    Severity severity,
    String rule,
    String id,
    String attribute,
    String message) {

  static FindingRow of(Finding finding) {
    return new FindingRow(
        finding.file(),
        finding.line(),
        finding.severity(),
        finding.rule(),
        finding.id().orElse(""),
        finding.feature().map(EStructuralFeature::getName).orElse(""),
        finding.message());
  }

  static FindingRow unreadable(Path file, InputException fault) {
    int line = fault instanceof ModelFileException placed ? placed.getLine() : 0;
    String prefix = file + (line > 0 ? ":" + line : "") + ": error: ";
    String message = fault.getMessage().replace(prefix, "");
    return new FindingRow(file.toString(), line, Severity.ERROR, "unreadable", "", "", message);
  }

  static void writeJson(List<FindingRow> rows, boolean valid, Writer out) throws IOException {
    JsonReport.document(
        out,
        json -> {
          json.writeBooleanField("valid", valid);
          json.writeArrayFieldStart("findings");
          for (FindingRow row : rows) {
            json.writeStartObject();
            json.writeStringField("file", row.file);
            if (row.line > 0) {
              json.writeNumberField("line", row.line);
            }
            json.writeStringField("severity", row.severity.key());
            json.writeStringField("rule", row.rule);
            if (!row.id.isEmpty()) {
              json.writeStringField("id", row.id);
            }
            if (!row.attribute.isEmpty()) {
              json.writeStringField("attribute", row.attribute);
            }
            json.writeStringField("message", row.message);
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  static void writeCsv(List<FindingRow> rows, Writer out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.text("file", "line", "severity", "rule", "id", "attribute", "message").endRow();
    for (FindingRow row : rows) {
      csv.text(row.file, row.line > 0 ? Integer.toString(row.line) : "", row.severity.key());
      csv.text(row.rule, row.id, row.attribute, row.message).endRow();
    }
  }
}
