package org.headroom.ui.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.IEditorLauncher;
import org.eclipse.ui.PlatformUI;

/** Opens a file in the program that the desktop has for it, such as a report in the browser. */
public final class ExternalProgram implements IEditorLauncher {
  /** Returns why it was not opened, in sentences; nothing if it was. */
  public static Optional<String> open(Path file) {
    if (!Files.exists(file)) {
      return Optional.of(file + " cannot be opened: there is no such file.");
    }
    String name = file.toString();
    Program program = Program.findProgram(name.substring(Math.max(0, name.lastIndexOf('.'))));
    return (program != null && program.execute(name)) || Program.launch(name)
        ? Optional.empty()
        : Optional.of("This computer has no program that is set to open it. The file is " + file);
  }

  /** Opens it, or says in a dialog why not. */
  public static void openOrExplain(Path file) {
    open(file)
        .ifPresent(
            why ->
                MessageDialog.openInformation(
                    PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                    "Open",
                    why));
  }

  @Override
  public void open(IPath file) {
    openOrExplain(file.toPath());
  }
}
