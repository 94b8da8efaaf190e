package org.headroom.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.headroom.ui.editing.Ui;

/** The Edit menu of one editor. While a text box has the keyboard, its actions go to that box. */
final class EditActions {
  /** The actions of the Edit menu that an editor handles. */
  static final List<ActionFactory> HANDLED =
      List.of(
          ActionFactory.UNDO,
          ActionFactory.REDO,
          ActionFactory.CUT,
          ActionFactory.COPY,
          ActionFactory.PASTE,
          ActionFactory.DELETE,
          ActionFactory.SELECT_ALL,
          ActionFactory.FIND,
          ActionFactory.REVERT,
          ActionFactory.RENAME);

  private final BasicCommandStack stack;
  private final Map<ActionFactory, IAction> actions = new HashMap<>();

  EditActions(BasicCommandStack stack, Consumer<ActionFactory> page) {
    this.stack = stack;
    for (ActionFactory which : HANDLED) {
      actions.put(which, Ui.action(null, () -> perform(which, page)));
    }
    stack.addCommandStackListener(event -> update());
    update();
  }

  IAction get(ActionFactory which) {
    return actions.get(which);
  }

  /** Lets a side view undo and redo. */
  void shareUndo(IActionBars bars) {
    UndoInViews.lend(bars, this::get);
  }

  /** Follows the stack, which tells of all but a save. */
  void update() {
    get(ActionFactory.REVERT).setEnabled(stack.isSaveNeeded());
    describe(ActionFactory.UNDO, "&Undo", stack.canUndo() ? stack.getUndoCommand() : null);
    describe(ActionFactory.REDO, "&Redo", stack.canRedo() ? stack.getRedoCommand() : null);
  }

  private void describe(ActionFactory which, String verb, Command command) {
    get(which).setEnabled(command != null);
    get(which).setText(command == null ? verb : verb + " " + command.getLabel());
  }

  private void perform(ActionFactory which, Consumer<ActionFactory> page) {
    if (which == ActionFactory.UNDO) {
      stack.undo();
    } else if (which == ActionFactory.REDO) {
      stack.redo();
    } else if (which != ActionFactory.REVERT
        && Display.getCurrent().getFocusControl() instanceof Text text
        && text.isVisible()) {
      performIn(text, which);
    } else {
      page.accept(which);
    }
  }

  private static void performIn(Text text, ActionFactory which) {
    if (which == ActionFactory.CUT) {
      text.cut();
    } else if (which == ActionFactory.COPY) {
      text.copy();
    } else if (which == ActionFactory.PASTE) {
      text.paste();
    } else if (which == ActionFactory.SELECT_ALL) {
      text.selectAll();
    } else if (which == ActionFactory.DELETE) {
      text.insert("");
    }
  }
}
