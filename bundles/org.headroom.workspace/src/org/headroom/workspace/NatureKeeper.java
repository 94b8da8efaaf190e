package org.headroom.workspace;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;

/** Gives the nature to every project that holds a model, whichever editor wrote it. */
public final class NatureKeeper {
  private static final IResourceChangeListener LISTENER = NatureKeeper::changed;
  private static volatile IWorkspace watched;

  private NatureKeeper() {}

  /** Adopts the projects that have models now, and those that get one later. */
  public static void start() {
    watched = ResourcesPlugin.getWorkspace();
    watched.addResourceChangeListener(LISTENER, IResourceChangeEvent.POST_CHANGE);
    try {
      for (IProject project : watched.getRoot().getProjects()) {
        if (lacksNature(project)) {
          adopt(WorkspaceModels.under(project));
        }
      }
    } catch (CoreException e) {
      ILog.of(NatureKeeper.class).log(e.getStatus());
    }
  }

  static void stop() {
    if (watched != null) {
      watched.removeResourceChangeListener(LISTENER);
    }
  }

  private static void changed(IResourceChangeEvent event) {
    try {
      adopt(WorkspaceModels.touchedBy(event.getDelta()));
    } catch (CoreException e) {
      ILog.of(NatureKeeper.class).log(e.getStatus());
    }
  }

  private static void adopt(List<IFile> files) throws CoreException {
    List<IProject> projects =
        files.stream()
            .filter(file -> WorkspaceModels.isModel(file) && file.exists())
            .map(IFile::getProject)
            .distinct()
            .toList();
    for (IProject project : projects) {
      if (lacksNature(project)) {
        ICoreRunnable adoption =
            monitor -> {
              if (project.isOpen()) {
                HeadroomNature.addTo(project, monitor);
              }
            };
        Job job = Job.createSystem("Turning on validation for " + project.getName(), adoption);
        job.setRule(project.getWorkspace().getRoot());
        job.schedule();
      }
    }
  }

  private static boolean lacksNature(IProject project) throws CoreException {
    return project.isOpen() && !project.hasNature(HeadroomNature.ID);
  }
}
