package org.headroom.ui.exchange;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ListViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.headroom.workspace.WorkspaceModels;

/** The files that a wizard reads, with buttons to add and remove some. It fills three columns. */
public final class FileList {
  private final Set<Path> paths = new LinkedHashSet<>();
  private final Runnable changed;
  private final ListViewer list;
  private final Button add;
  private final Button remove;

  /**
   * Starts with the selected files that are no models, and with its folders if those may be read.
   */
  public FileList(Composite page, List<IResource> selection, boolean folders, Runnable changed) {
    this.changed = changed;
    for (IResource resource : selection) {
      if (resource instanceof IFile
          ? !WorkspaceModels.isModel(resource)
          : folders && resource instanceof IFolder) {
        WorkspaceModels.pathOf(resource).ifPresent(paths::add);
      }
    }
    list = new ListViewer(page);
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setInput(paths);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(400, 120)
        .applyTo(list.getList());
    Composite buttons = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(buttons);
    GridDataFactory.fillDefaults().applyTo(buttons);
    add = Forms.button(buttons, SWT.PUSH, "&Add Files...", this::addFiles);
    if (folders) {
      Forms.button(buttons, SWT.PUSH, "Add Fol&der...", this::addFolder);
    }
    remove = Forms.button(buttons, SWT.PUSH, "&Remove", this::remove);
    remove.setEnabled(false);
    list.addSelectionChangedListener(event -> remove.setEnabled(!event.getSelection().isEmpty()));
  }

  public List<Path> paths() {
    return List.copyOf(paths);
  }

  void setFocus() {
    add.setFocus();
  }

  private void addFiles() {
    FileDialog dialog = new FileDialog(add.getShell(), SWT.OPEN | SWT.MULTI);
    if (dialog.open() != null) {
      Stream.of(dialog.getFileNames())
          .forEach(name -> paths.add(Path.of(dialog.getFilterPath(), name)));
      refresh();
    }
  }

  private void addFolder() {
    Optional.ofNullable(new DirectoryDialog(add.getShell()).open())
        .map(Path::of)
        .ifPresent(paths::add);
    refresh();
  }

  private void remove() {
    list.getStructuredSelection().stream().map(Path.class::cast).forEach(paths::remove);
    refresh();
  }

  private void refresh() {
    list.refresh();
    changed.run();
  }
}
