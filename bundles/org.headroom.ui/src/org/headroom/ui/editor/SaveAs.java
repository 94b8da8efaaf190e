package org.headroom.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.headroom.model.io.ModelFiles;

/** Asks where to save: in the workspace for a model that lives there, otherwise on the disk. */
final class SaveAs {
  private SaveAs() {}

  static Optional<IEditorInput> ask(Shell shell, EditedFile current) {
    Optional<IFile> resource = current.resource().filter(file -> !file.isLinked());
    return resource.isPresent()
        ? inWorkspace(shell, resource.get())
        : onDisk(shell, current.path());
  }

  private static Optional<IEditorInput> inWorkspace(Shell shell, IFile current) {
    SaveAsDialog dialog = new SaveAsDialog(shell);
    dialog.setOriginalFile(current);
    if (dialog.open() != Window.OK || dialog.getResult() == null) {
      return Optional.empty();
    }
    IFile file = current.getWorkspace().getRoot().getFile(dialog.getResult());
    return Optional.of(new FileEditorInput(file));
  }

  private static Optional<IEditorInput> onDisk(Shell shell, Path current) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setFilterExtensions(new String[] {"*." + ModelFiles.EXTENSION});
    dialog.setFilterPath(String.valueOf(current.getParent()));
    dialog.setFileName(String.valueOf(current.getFileName()));
    dialog.setOverwrite(true);
    return Optional.ofNullable(dialog.open())
        .map(
            name ->
                new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(Path.of(name).toUri())));
  }
}
