package org.headroom.ui.exchange;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.statushandlers.StatusManager;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.ui.editor.NetworkEditor;
import org.headroom.workspace.WorkspaceModels;

/** Relates paths on disk, which the wizards work with, to the workspace and its editors. */
public final class Workspace {
  private static final String FIRST_PROJECT = "Networks";

  /** The projects that hold the examples, and links to files elsewhere. */
  private static final List<String> NOT_THE_USERS = List.of("Examples", "Opened Files");

  private Workspace() {}

  /** The selected resources, or else the file of the active editor. */
  public static List<IResource> resources(IStructuredSelection selection) {
    List<IResource> resources = new ArrayList<>();
    for (Object selected : selection) {
      Optional.ofNullable(Adapters.adapt(selected, IResource.class)).ifPresent(resources::add);
    }
    if (resources.isEmpty()) {
      page()
          .map(IWorkbenchPage::getActiveEditor)
          .map(editor -> ResourceUtil.getFile(editor.getEditorInput()))
          .ifPresent(resources::add);
    }
    return resources;
  }

  /** The first model among resources. */
  public static Optional<Path> model(List<IResource> resources) {
    return resources.stream()
        .filter(WorkspaceModels::isModel)
        .findFirst()
        .flatMap(WorkspaceModels::pathOf);
  }

  /** Where a new model goes: beside the selection, or in the user's first project, maybe new. */
  public static Path folder(List<IResource> resources) {
    for (IResource each :
        Stream.concat(resources.stream(), Stream.of(root().getProjects())).toList()) {
      if (each.isAccessible()
          && each.getProject() != null
          && !NOT_THE_USERS.contains(each.getProject().getName())) {
        return WorkspaceModels.pathOf(each instanceof IFile ? each.getParent() : each)
            .orElseGet(Workspace::firstProject);
      }
    }
    return firstProject();
  }

  /** The path in a text field, if it is a full one. */
  public static Optional<Path> path(Text field) {
    try {
      return Optional.of(Path.of(field.getText().strip()))
          .filter(path -> path.isAbsolute() && path.getParent() != null);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Whether a file could be made at this path. */
  public static boolean hasFolder(Path file) {
    Path folder = file.getParent();
    return folder != null && (Files.isDirectory(folder) || folder.equals(firstProject()));
  }

  /** Offers to save the editors of these files, and returns false if the user cancels. */
  public static boolean saved(List<Path> paths) {
    IResource[] files = paths.stream().flatMap(Workspace::files).toArray(IResource[]::new);
    return files.length == 0 || IDE.saveAllEditors(files, true);
  }

  /** Saves a new model. */
  static void create(Network network, Path target) throws CoreException {
    ICoreRunnable save =
        monitor -> {
          IProject first = root().getProject(FIRST_PROJECT);
          if (firstProject().equals(target.getParent()) && !first.exists()) {
            first.create(null);
            first.open(null);
          }
          ModelFiles.save(network, target);
          refresh(target);
        };
    ResourcesPlugin.getWorkspace().run(save, null);
  }

  /** Lets the workspace see what was written at a path. */
  public static void refresh(Path written) throws CoreException {
    for (IFile file : files(written).toList()) {
      file.getParent().refreshLocal(IResource.DEPTH_INFINITE, null);
    }
  }

  /** Opens a model in its editor, which goes on to load it, or tells the user why it cannot. */
  public static Optional<IEditorPart> open(Path model) {
    try {
      Optional<IWorkbenchPage> page = page();
      return page.isEmpty()
          ? Optional.empty()
          : Optional.ofNullable(IDE.openEditor(page.get(), model.toUri(), NetworkEditor.ID, true));
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }

  private static Stream<IFile> files(Path path) {
    return Stream.of(root().findFilesForLocationURI(path.toUri()))
        .filter(file -> file.getProject().isOpen());
  }

  static Optional<IWorkbenchPage> page() {
    return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage);
  }

  private static Path firstProject() {
    return WorkspaceModels.pathOf(root()).orElseThrow().resolve(FIRST_PROJECT);
  }

  private static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }
}
