package org.headroom.ui.editor;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.FileEditorInput;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.widgets.Background;
import org.headroom.ui.widgets.Banner;
import org.headroom.ui.widgets.Notice;

/** Keeps an open model and its file in step, and never lets one silently overwrite the other. */
final class Storage {
  private final NetworkEditor editor;
  private final OpenModel model;
  private final Banner banner;
  private final Background loading = new Background("Loading the network");
  private EditedFile file;
  private FileWatch watch;
  private EditedFile.Stamp known = EditedFile.Stamp.ABSENT;
  // The version that the banner has warned of, so that a later message is not replaced.
  private EditedFile.Stamp warnedOf;
  private boolean busy;

  Storage(NetworkEditor editor, OpenModel model, Banner banner) {
    this.editor = editor;
    this.model = model;
    this.banner = banner;
  }

  EditedFile file() {
    return file;
  }

  /** From now on the model lives in this file. */
  void follow(EditedFile other) {
    if (watch != null) {
      watch.stop();
    }
    file = other;
    watch = new FileWatch(other, this::seen, this::moved, this::deleted);
    if (model.isOpen()) {
      model.network().eResource().setURI(URI.createFileURI(other.path().toString()));
    }
  }

  void dispose() {
    watch.stop();
    loading.cancel();
  }

  void load() {
    busy = true;
    Command before = model.stack().getUndoCommand();
    loading.compute(
        monitor -> file.load(),
        loaded -> {
          busy = false;
          // An edit made while a large file was loading must not be lost.
          if (model.stack().getUndoCommand() == before) {
            accept(loaded);
          }
        },
        failure -> {
          busy = false;
          settle(file.stamp());
          editor.showNothing();
          banner.show(
              Notice.error("The file was not loaded. " + failure)
                  .offering("Try Again", this::load));
        });
  }

  /** Offers to go back to the file as it was saved, which cannot be undone. */
  void revert() {
    banner.show(
        Notice.warning("Go back to the saved file? Your edits since then cannot be brought back.")
            .offering("Revert", this::load)
            .offering("Keep My Edits", banner::hide));
  }

  /** Saves to the model's own file; false if the user declined or it failed. */
  boolean save() {
    EditedFile.Stamp now = file.stamp();
    boolean safe = now.equals(known) || now.equals(EditedFile.Stamp.ABSENT);
    String question = file.path() + " has changed on disk since it was opened. Overwrite it?";
    return (safe || MessageDialog.openQuestion(editor.getSite().getShell(), "Save", question))
        && saveTo(file);
  }

  /** Writes on another thread while the workbench keeps painting but takes no edits. */
  boolean saveTo(EditedFile target) {
    AtomicReference<EditedFile.Stamp> written = new AtomicReference<>();
    busy = true;
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  written.set(target.save(model.network()));
                } catch (CoreException | IOException e) {
                  throw new InvocationTargetException(e);
                }
              });
      settle(written.get());
      model.stack().saveIsDone();
      return true;
    } catch (InvocationTargetException e) {
      banner.show(Notice.error("The model was not saved. " + e.getCause().getMessage()));
      return false;
    } catch (InterruptedException e) {
      return false;
    } finally {
      busy = false;
    }
  }

  private void accept(EditedFile.Loaded loaded) {
    settle(loaded.stamp());
    if (loaded.network().isPresent()) {
      editor.showNetwork(loaded.network().get());
    } else {
      String place = loaded.line() > 0 ? "Line " + loaded.line() + ": " : "";
      banner.show(
          Notice.error(
              "This file cannot be opened as a network. "
                  + place
                  + loaded.fault()
                  + "\nMend the text and save, and the diagram comes back."));
      editor.showText(loaded.line());
    }
  }

  private void seen(EditedFile.Stamp stamp) {
    // The stamp may have been taken just before a save of our own.
    if (busy || stamp.equals(known) || file.stamp().equals(known)) {
      if (!busy && warnedOf != null) {
        settle(known);
      }
    } else if (stamp.equals(EditedFile.Stamp.ABSENT)) {
      warn(
          stamp,
          Notice.warning(file.path() + " is no longer on disk.")
              .offering("Save Again", () -> editor.doSave(new NullProgressMonitor())));
    } else if (!editor.isDirty()) {
      load();
    } else if (model.isOpen()) {
      warn(
          stamp,
          Notice.warning("The file has changed on disk, and you have unsaved edits.")
              .offering("Load It and Drop My Edits", this::load)
              .offering("Keep My Edits", () -> settle(file.stamp())));
    }
  }

  private void warn(EditedFile.Stamp stamp, Notice warning) {
    if (!stamp.equals(warnedOf)) {
      warnedOf = stamp;
      banner.show(warning);
    }
  }

  /** Takes a version of the file as the known one, so that nothing is left to say. */
  private void settle(EditedFile.Stamp stamp) {
    known = stamp;
    warnedOf = null;
    banner.hide();
  }

  private void moved(IFile target) {
    editor.changeInput(new FileEditorInput(target));
    known = file.stamp().size() == known.size() ? file.stamp() : known;
  }

  private void deleted() {
    if (!editor.isDirty()) {
      editor.getSite().getPage().closeEditor(editor, false);
    }
  }
}
