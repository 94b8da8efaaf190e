package org.headroom.ui.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.statushandlers.StatusManager;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.editor.NetworkEditor;
import org.headroom.workspace.HeadroomNature;
import org.headroom.workspace.LiveAnalysis;

/** Brings a model into the workspace in a job, then opens it. */
public final class Opening {
  /** Holds links to files elsewhere, which gives them markers like any other model. */
  private static final String LINKED_PROJECT = "Opened Files";

  /** Finds or makes a file of the workspace. */
  @FunctionalInterface
  interface Preparation {
    IFile prepare(IProgressMonitor monitor) throws CoreException, IOException;
  }

  private Opening() {}

  /** Opens a model anywhere on disk. It is edited where it lies, and not copied. */
  public static void outside(Path file) {
    after(
        "Opening " + file.getFileName(),
        monitor -> linked(file.toAbsolutePath().normalize(), monitor));
  }

  static void after(String name, Preparation preparation) {
    new WorkspaceJob(name) {
      @Override
      public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
        try {
          IFile file = preparation.prepare(monitor);
          Ui.later(() -> page().ifPresent(page -> open(page, file)));
          return Status.OK_STATUS;
        } catch (IOException e) {
          return Status.error(e.getMessage());
        }
      }

      @Override
      public boolean belongsTo(Object family) {
        return family == LiveAnalysis.JOBS;
      }
    }.schedule();
  }

  /** An open Headroom project of this name. */
  static IProject project(String name, IProgressMonitor monitor) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    if (!project.exists()) {
      project.create(monitor);
    }
    project.open(monitor);
    HeadroomNature.addTo(project, monitor);
    return project;
  }

  static Optional<IWorkbenchPage> page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    return Optional.ofNullable(workbench.getActiveWorkbenchWindow())
        .or(() -> Arrays.stream(workbench.getWorkbenchWindows()).findFirst())
        .map(IWorkbenchWindow::getActivePage);
  }

  private static IFile linked(Path file, IProgressMonitor monitor)
      throws CoreException, IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(file + " cannot be opened: there is no such file.");
    }
    for (IFile known :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
      if (known.getProject().isOpen()) {
        known.refreshLocal(IResource.DEPTH_ZERO, monitor);
        return known;
      }
    }
    IProject project = project(LINKED_PROJECT, monitor);
    String name = String.valueOf(file.getFileName());
    IFile link = project.getFile(name);
    for (int copy = 2; link.exists(); copy++) {
      link = project.getFile(name.replaceFirst("(\\.[^.]*)?$", " (" + copy + ")$1"));
    }
    link.createLink(file.toUri(), IResource.NONE, monitor);
    return link;
  }

  private static void open(IWorkbenchPage page, IFile file) {
    try {
      IDE.openEditor(page, file, NetworkEditor.ID);
      if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
        explorer.selectReveal(new StructuredSelection(file));
      }
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }
}
