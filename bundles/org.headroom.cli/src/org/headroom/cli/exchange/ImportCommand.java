package org.headroom.cli.exchange;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.headroom.cli.Context;
import org.headroom.cli.ExitCode;
import org.headroom.cli.FormatOption;
import org.headroom.cli.ProgressBar;
import org.headroom.cli.Subcommand;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.FileKind;
import org.headroom.core.support.InputException;
import org.headroom.exchange.Importer;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.model.io.ModelFiles;
import org.headroom.report.CsvWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a model from other formats, or updates one, and says what it read, assumed and skipped. */
@Command(
    name = "import",
    description = "Make or update a model from spreadsheets and other formats.",
    customSynopsis = "headroom import FILE... (--output MODEL | --into MODEL) [OPTION...]",
    footer = {
      "",
      "Formats are recognised by content: tables of sites, links, subscribers, plans,",
      "radio stations and flows, and traffic matrices (CSV, .xlsx); LibreQoS, GraphML,",
      "GML, node-link JSON, SNDlib, REPETITA and Net2Plan."
    })
public final class ImportCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The files, in any order, or a folder of tables.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "MODEL",
      description = "The model to write.")
  private Path output;

  @Option(
      names = "--into",
      paramLabel = "MODEL",
      description = "The model to update by id; in place, unless --output is given.")
  private Path into;

  @Option(names = "--dry-run", description = "Show the summary and write nothing.")
  private boolean dryRun;

  @Mixin private ImportChoices choices = new ImportChoices();

  @Mixin private FormatOption format = new FormatOption();

  @Override
  protected int run(Context context) throws IOException {
    Path target = output == null ? into : output;
    if (target == null && !dryRun) {
      throw new InputException(
          "error: name the model to write with --output, or the one to update with --into.");
    }
    List<Path> inputs = new ArrayList<>(Importer.files(files));
    if (target != null) {
      AtomicFiles.requireDistinct(target, inputs);
    }
    boolean replaces = into == null && output != null && Files.isRegularFile(output);
    if (output != null) {
      // As after "--output *.csv", which would cost the first table.
      AtomicFiles.requireReplaceable(output, FileKind.MODEL);
    }
    if (into != null) {
      Importer.requireModel(into);
      inputs.add(0, into);
    }
    Importer.Imported imported;
    try (ProgressBar progress = context.progress("Importing")) {
      imported = Importer.read(inputs, choices.options(), progress);
    }
    if (!dryRun) {
      ModelFiles.save(imported.network(), target);
    }
    switch (format.value()) {
      case TEXT ->
          text(
              imported,
              dryRun ? "Would write " : (replaces ? "Replaced " : "Wrote ") + target + ": ",
              context.out());
      case JSON -> json(imported, context.out());
      case CSV -> csv(imported.summary(), context.out());
    }
    context.out().flush();
    context.warn(imported.summary().lines(ImportSummary.Section.WARNINGS));
    if (!imported.valid()) {
      context.warn(List.of("the model cannot be analysed yet. The summary says what is missing."));
    }
    return ExitCode.DONE;
  }

  private static void text(Importer.Imported imported, String done, PrintWriter out) {
    out.print(imported.summary().text());
    out.print(done + imported.contents() + ".\n");
  }

  private static void json(Importer.Imported imported, PrintWriter out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      json.writeStartObject();
      json.writeNumberField("schema", 1);
      json.writeBooleanField("valid", imported.valid());
      json.writeNumberField("nodes", imported.network().getNodes().size());
      json.writeNumberField("links", imported.network().getLinks().size());
      json.writeNumberField("classes", imported.network().getClasses().size());
      for (ImportSummary.Section section : ImportSummary.Section.values()) {
        json.writeArrayFieldStart(key(section));
        for (String line : imported.summary().lines(section)) {
          json.writeString(line);
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    }
    out.print('\n');
  }

  private static void csv(ImportSummary summary, PrintWriter out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.text("section", "text").endRow();
    for (ImportSummary.Section section : ImportSummary.Section.values()) {
      for (String line : summary.lines(section)) {
        csv.text(key(section), line).endRow();
      }
    }
  }

  private static String key(ImportSummary.Section section) {
    return section.name().toLowerCase(Locale.ROOT);
  }
}
