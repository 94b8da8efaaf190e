package org.headroom.ui.exchange;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.ui.editor.NetworkEditor;
import org.headroom.ui.results.parts.Editors;
import org.headroom.workspace.WorkspaceModels;

/**
 * Lets a wizard change a model as the user has it, unsaved edits included. The wizard works on
 * copies, and the one that it finishes with becomes a single undoable edit. Nothing is saved.
 */
public final class ModelUpdate {
  private final Path file;
  private final Optional<Network> open;

  private ModelUpdate(Path file, Optional<Network> open) {
    this.file = file;
    this.open = open;
  }

  /** Of the model in this file. Call it on the UI thread, from a modal dialog. */
  public static ModelUpdate of(Path file) {
    Optional<IEditorPart> editor = editorOf(file);
    if (editor.isPresent() && editor.get() instanceof NetworkEditor ours) {
      ours.model().finishTyping();
    }
    return new ModelUpdate(file, editor.flatMap(ModelUpdate::networkOf));
  }

  /**
   * A fresh copy of the model, to change at will on any thread.
   *
   * @throws org.headroom.core.support.InputException if it is not open and cannot be loaded
   */
  public Network copy() {
    return open.map(ModelFiles::copy).orElseGet(() -> ModelFiles.load(file));
  }

  /**
   * Makes the model equal to a changed copy, in its editor, which opens if need be. Call it on the
   * UI thread.
   *
   * @param label follows "Undo" in the menu
   */
  public void apply(Network changed, String label) {
    IEditorPart editor = editorOf(file).or(() -> Workspace.open(file)).orElse(null);
    if (editor == null) {
      return;
    }
    editor.getSite().getPage().activate(editor);
    IPropertyListener once =
        new IPropertyListener() {
          @Override
          public void propertyChanged(Object source, int property) {
            Optional<Network> loaded = networkOf(editor);
            if (loaded.isPresent()) {
              editor.removePropertyListener(this);
              Editors.execute(editor, ModelDifference.between(loaded.get(), changed, label));
            }
          }
        };
    editor.addPropertyListener(once);
    once.propertyChanged(editor, IEditorPart.PROP_INPUT);
  }

  /** Of several editors of the model, one with unsaved edits. */
  private static Optional<IEditorPart> editorOf(Path file) {
    Optional<Path> wanted = Optional.of(file.normalize());
    return Workspace.page().stream()
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .map(reference -> reference.getEditor(false))
        .filter(Objects::nonNull)
        .filter(editor -> networkOf(editor).flatMap(WorkspaceModels::pathOf).equals(wanted))
        .reduce((first, other) -> other.isDirty() ? other : first);
  }

  private static Optional<Network> networkOf(IEditorPart editor) {
    return Optional.ofNullable(Adapters.adapt(editor, Network.class));
  }
}
