package org.headroom.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.headroom.core.support.InputException;
import org.headroom.model.io.ModelFileException;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.WorkspaceModels;

/** The file behind an editor, inside the workspace or not, and the version of it last seen. */
record EditedFile(Path path, Optional<IFile> resource) {
  /** Tells one version of a file from the next. */
  record Stamp(Optional<FileTime> modified, long size) {
    static final Stamp ABSENT = new Stamp(Optional.empty(), 0);
  }

  /** A network, or else the line at fault (0 for none) and the cause. */
  record Loaded(Stamp stamp, Optional<Network> network, int line, String fault) {}

  static Optional<EditedFile> of(IEditorInput input) {
    if (input instanceof IFileEditorInput inWorkspace) {
      IFile file = inWorkspace.getFile();
      return WorkspaceModels.pathOf(file).map(path -> new EditedFile(path, Optional.of(file)));
    }
    if (input instanceof IURIEditorInput outside && "file".equals(outside.getURI().getScheme())) {
      return Optional.of(new EditedFile(Path.of(outside.getURI()), Optional.empty()));
    }
    return Optional.empty();
  }

  Stamp stamp() {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return new Stamp(Optional.of(file.lastModifiedTime()), file.size());
    } catch (IOException e) {
      return Stamp.ABSENT;
    }
  }

  /** Takes seconds for a large model, so it belongs in a job. */
  Loaded load() {
    Stamp stamp = stamp();
    try {
      Network network = ModelFiles.load(path);
      LiveAnalysis.of(network);
      return new Loaded(stamp, Optional.of(network), 0, "");
    } catch (ModelFileException e) {
      return new Loaded(stamp, Optional.empty(), e.getLine(), e.reason());
    } catch (InputException e) {
      return new Loaded(stamp, Optional.empty(), 0, e.getMessage());
    }
  }

  /** Writes atomically, then tells the workspace, which starts the builder. */
  Stamp save(Network network) throws CoreException, IOException {
    Path folder = path.getParent();
    if (folder != null && !Files.exists(folder)) {
      Files.createDirectories(folder);
    }
    ModelFiles.save(network, path);
    Stamp stamp = stamp();
    if (resource.isPresent()) {
      resource.get().refreshLocal(IResource.DEPTH_ZERO, null);
    }
    return stamp;
  }
}
