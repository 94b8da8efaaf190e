package org.headroom.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.headroom.core.topology.Topology.Place;
import org.headroom.model.network.Node;
import org.headroom.presentation.CopiedElements;
import org.headroom.presentation.Edit;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.widgets.TextClipboard;

/** Copies, pastes and duplicates what is selected on a diagram, also from one model to another. */
final class DiagramClipboard {
  /** It counts for as long as the system's clipboard holds its text. */
  private static final AtomicReference<CopiedElements> COPIED = new AtomicReference<>();

  private final OpenModel model;
  private final DiagramCanvas board;

  DiagramClipboard(OpenModel model, DiagramCanvas board) {
    this.model = model;
    this.board = board;
  }

  /** Returns whether there was anything to copy. */
  boolean copy() {
    Optional<CopiedElements> copied = selection();
    copied.ifPresent(
        parts -> {
          COPIED.set(parts);
          TextClipboard.write(parts.text() + "\n");
        });
    return copied.isPresent();
  }

  void paste() {
    CopiedElements parts = COPIED.get();
    List<String> lines = TextClipboard.read().orElse("").lines().toList();
    if (parts != null && lines.equals((parts.text() + "\n").lines().toList())) {
      add(parts);
    } else {
      model.complain(
          "Copy sites on a diagram first. Rows from a spreadsheet are pasted in the tables.");
    }
  }

  void duplicate() {
    selection().ifPresent(this::add);
  }

  private Optional<CopiedElements> selection() {
    Drawing drawing = board.drawing();
    Function<Node, Place> places =
        site -> drawing.scene().places().get(drawing.diagram().position(site));
    return board.isLayingOut()
        ? Optional.empty()
        : Optional.of(new CopiedElements(model.network(), model.selection(), places))
            .filter(parts -> !parts.isEmpty());
  }

  private void add(CopiedElements parts) {
    Edit edit = parts.paste(model.network(), board.drawing().scene().places());
    if (!edit.canExecute()) {
      model.complain("Nothing was pasted: this network lacks the sites or links that it needs.");
    } else if (!board.isLayingOut()) {
      model.execute(board.drawing().pinned(edit));
    }
  }
}
