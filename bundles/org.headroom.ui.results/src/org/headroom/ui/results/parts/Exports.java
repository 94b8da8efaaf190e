package org.headroom.ui.results.parts;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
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
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.InputException;
import org.headroom.model.network.Network;
import org.headroom.workspace.WorkspaceModels;

/** Saves results as files, off the UI thread. */
public final class Exports {
  /** Produces the text of a file. */
  @FunctionalInterface
  public interface Text {
    /** Writes everything. */
    void writeTo(Writer out) throws IOException;
  }

  /** Asks the user for a file. */
  @FunctionalInterface
  public interface Chooser {
    /** The name of the file, or null if the user cancelled. */
    String open(FileDialog dialog);
  }

  private static final AtomicReference<Chooser> CHOOSER = new AtomicReference<>(FileDialog::open);

  private Exports() {}

  /** Replaces the system's dialog, which no program can drive, and returns the chooser before. */
  public static Chooser chooseWith(Chooser chooser) {
    return CHOOSER.getAndSet(chooser);
  }

  /** Asks for a file, suggesting one beside the model whose name ends like "-classes.csv". */
  public static Optional<Path> ask(Shell shell, Network network, String ending, String... types) {
    return ask(shell, WorkspaceModels.pathOf(network), ending, types);
  }

  /** The same for a model that is known by its file. */
  public static Optional<Path> ask(
      Shell shell, Optional<Path> model, String ending, String... types) {
    String name = model.map(Path::getFileName).map(Path::toString).orElse("network");
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(Arrays.stream(types).map(t -> "*." + t).toArray(String[]::new));
    dialog.setFileName(name.replaceFirst("\\.headroom$", "") + ending);
    model.map(Path::getParent).ifPresent(folder -> dialog.setFilterPath(folder.toString()));
    Optional<Path> chosen = Optional.ofNullable(CHOOSER.get().open(dialog)).map(Path::of);
    if (chosen.filter(file -> typeOf(file).equals("headroom")).isPresent()) {
      MessageDialog.openError(shell, "Export", "That is the name of a model. Choose another.");
      return Optional.empty();
    }
    return chosen;
  }

  /** The extension of a file's name, in lower case. */
  public static String typeOf(Path file) {
    String name = file.toString();
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** The bytes of a text in UTF-8. */
  public static AtomicFiles.Content utf8(Text text) {
    return out -> {
      Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
      text.writeTo(writer);
      writer.flush();
    };
  }

  /** Starts a job that writes a file and tells the user if it cannot. */
  public static void save(Path file, AtomicFiles.Content content) {
    Job.create(
            "Writing " + file.getFileName(),
            monitor -> {
              try {
                write(file, content);
                return Status.OK_STATUS;
              } catch (InputException e) {
                return Status.error(e.getMessage());
              }
            })
        .schedule();
  }

  /** Writes a file now, and shows it in its project if it has one. */
  public static void write(Path file, AtomicFiles.Content content) {
    AtomicFiles.write(file, content);
    reveal(file);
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
