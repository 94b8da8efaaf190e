package org.headroom.ui.editor;

import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.headroom.ui.editing.Ui;

/**
 * Reports on an editor's file. The workspace tells of moves and deletions; changes are polled for,
 * since it hears nothing of files outside it, and late of those that other programs write.
 */
final class FileWatch {
  private static final long POLL_MILLIS = 1000;

  private final EditedFile file;
  private final Consumer<IFile> moved;
  private final Runnable deleted;
  private final IResourceChangeListener listener = this::resourcesChanged;
  private final Job poll;
  private volatile boolean stopped;

  /** Each callback runs on the UI thread. */
  FileWatch(
      EditedFile file, Consumer<EditedFile.Stamp> seen, Consumer<IFile> moved, Runnable deleted) {
    this.file = file;
    this.moved = moved;
    this.deleted = deleted;
    poll =
        new Job("Watching " + file.path().getFileName()) {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            EditedFile.Stamp stamp = file.stamp();
            report(() -> seen.accept(stamp));
            schedule(POLL_MILLIS);
            return Status.OK_STATUS;
          }

          @Override
          public boolean shouldSchedule() {
            return !stopped;
          }
        };
    poll.setSystem(true);
    poll.schedule(POLL_MILLIS);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
  }

  void stop() {
    stopped = true;
    poll.cancel();
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
  }

  private void resourcesChanged(IResourceChangeEvent event) {
    IResourceDelta delta =
        file.resource().map(own -> event.getDelta().findMember(own.getFullPath())).orElse(null);
    if (delta == null) {
      return;
    }
    if (delta.getKind() != IResourceDelta.REMOVED) {
      poll.wakeUp();
    } else if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      IFile target = ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath());
      report(() -> moved.accept(target));
    } else {
      report(deleted);
    }
  }

  private void report(Runnable news) {
    Ui.later(
        () -> {
          if (!stopped) {
            news.run();
          }
        });
  }
}
