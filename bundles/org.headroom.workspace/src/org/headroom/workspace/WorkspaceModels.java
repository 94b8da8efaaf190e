package org.headroom.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.headroom.model.network.Network;

/** Finds model files in the workspace. */
public final class WorkspaceModels {
  private WorkspaceModels() {}

  /** Whether a resource is a model file. */
  public static boolean isModel(IResource resource) {
    return resource instanceof IFile && "headroom".equalsIgnoreCase(resource.getFileExtension());
  }

  /** The model files at or under a resource, without the copies that builds make. */
  public static List<IFile> under(IResource root) throws CoreException {
    List<IFile> models = new ArrayList<>();
    root.accept(
        resource -> {
          if (isModel(resource)) {
            models.add((IFile) resource);
          }
          return !resource.isDerived();
        });
    return models;
  }

  /** Where on disk a loaded model came from. */
  public static Optional<Path> pathOf(Network network) {
    URI uri = network.eResource() == null ? null : network.eResource().getURI();
    if (uri != null && uri.isPlatformResource()) {
      IPath inWorkspace = IPath.fromPortableString(uri.toPlatformString(true));
      return pathOf(ResourcesPlugin.getWorkspace().getRoot().getFile(inWorkspace));
    }
    return uri != null && uri.isFile()
        ? Optional.of(Path.of(uri.toFileString()))
        : Optional.empty();
  }

  /** Where on disk a resource is. */
  public static Optional<Path> pathOf(IResource resource) {
    return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
  }

  /** The files that a delta adds, removes or gives new content. */
  public static List<IFile> touchedBy(IResourceDelta delta) throws CoreException {
    List<IFile> files = new ArrayList<>();
    delta.accept(
        change -> {
          int content = IResourceDelta.CONTENT | IResourceDelta.REPLACED;
          if (change.getResource() instanceof IFile file
              && (change.getKind() != IResourceDelta.CHANGED
                  || (change.getFlags() & content) != 0)) {
            files.add(file);
          }
          return !change.getResource().isDerived();
        });
    return files;
  }
}
