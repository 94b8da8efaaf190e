package org.headroom.ui.results.parts;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.headroom.answers.chart.Chart;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.InputException;
import org.headroom.report.Csv;
import org.headroom.report.DataWriter;
import org.headroom.report.Json;
import org.headroom.report.TextRenderer;
import org.headroom.report.output.Output;
import org.headroom.report.svg.ChartImage;

/** Saves results as files, off the UI thread. */
public final class Exports {

  /** What a view can export: each extension with its content, the usual one first. */
  public static final class Offer {
    private final String name;
    private final Map<String, AtomicFiles.Content> types = new LinkedHashMap<>();

    /** The name ends that of the file, as in "town-failures.csv". */
    public Offer(String name) {
      this.name = name;
    }

    /** CSV, JSON and text, exactly as the command line writes them. */
    public static Offer of(String name, Output output) {
      int rows = TextRenderer.DEFAULT_ROWS;
      return new Offer(name)
          .and("csv", out -> Csv.write(out, output::csv))
          .and("json", out -> Json.write(out, output::json))
          .and("txt", out -> output.text(new TextRenderer(new PrintWriter(out), rows)));
    }

    /** Adds a chart as PNG and SVG. */
    public Offer and(Supplier<Chart> chart) {
      types.put("png", out -> out.write(ChartImage.png(chart.get())));
      return and("svg", out -> out.write(ChartImage.svg(chart.get())));
    }

    /** Adds a type of text, in UTF-8. */
    public Offer and(String extension, DataWriter.Content<Writer> text) {
      types.put(
          extension,
          out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            text.write(writer);
            writer.flush();
          });
      return this;
    }
  }

  /** Asks the user for the name of a file, which is null if the user cancelled. */
  private static final AtomicReference<Function<FileDialog, String>> CHOOSER =
      new AtomicReference<>(FileDialog::open);

  private Exports() {}

  /** Replaces the system's dialog, which no program can drive, and returns the chooser before. */
  public static Function<FileDialog, String> chooseWith(Function<FileDialog, String> chooser) {
    return CHOOSER.getAndSet(chooser);
  }

  /** Asks for a file beside a model, and writes the type that its name has, in a job. */
  static void export(Shell shell, Optional<Path> model, Offer offer) {
    List<String> types = List.copyOf(offer.types.keySet());
    AtomicFiles.Content usual = offer.types.get(types.get(0));
    ask(shell, model, "-" + offer.name + "." + types.get(0), types)
        .ifPresent(file -> save(file, offer.types.getOrDefault(typeOf(file), usual)));
  }

  /** Asks for a file, suggesting one beside the model whose name ends like "-results.csv". */
  public static Optional<Path> ask(
      Shell shell, Optional<Path> model, String ending, List<String> types) {
    String name = model.map(Path::getFileName).map(Path::toString).orElse("network");
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(types.stream().map(t -> "*." + t).toArray(String[]::new));
    dialog.setFileName(name.replaceFirst("\\.headroom$", "") + ending);
    model.map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
    Optional<Path> chosen = Optional.ofNullable(CHOOSER.get().apply(dialog)).map(Path::of);
    if (chosen.filter(file -> typeOf(file).equals("headroom")).isPresent()) {
      MessageDialog.openError(shell, "Export", "That is the name of a model. Choose another.");
      return Optional.empty();
    }
    return chosen;
  }

  /** Asks for a model file to read, starting in the folder of another. */
  public static Optional<Path> askForModel(Shell shell, Optional<Path> beside) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setFilterExtensions(new String[] {"*.headroom"});
    beside.map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
    return Optional.ofNullable(CHOOSER.get().apply(dialog)).map(Path::of);
  }

  private static String typeOf(Path file) {
    String name = file.toString();
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  private static void save(Path file, AtomicFiles.Content content) {
    Job.create(
            "Writing " + file.getFileName(),
            monitor -> {
              try {
                AtomicFiles.write(file, content);
                reveal(file);
                return Status.OK_STATUS;
              } catch (InputException e) {
                return Status.error(e.getMessage());
              }
            })
        .schedule();
  }

  /** Makes the workspace notice a file that was written behind its back. */
  public static void reveal(Path file) {
    URI location = file.toAbsolutePath().toUri();
    try {
      for (IFile copy :
          ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(location)) {
        copy.refreshLocal(IResource.DEPTH_ZERO, null);
      }
    } catch (CoreException e) {
      ILog.of(Exports.class).log(e.getStatus());
    }
  }
}
