package org.headroom.design;

import java.util.Optional;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.headroom.presentation.Deletion;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.editing.Ui;

/** The dialogs of the tools, which Sirius runs on the UI thread. */
final class ToolDialogs implements EditServices.Dialogs {
  /** Later, so that the dialog does not hold Sirius's transaction open. */
  @Override
  public void refuse(String reason) {
    Ui.later(() -> MessageDialog.openError(null, "Not changed", Ui.literal(reason)));
  }

  @Override
  public boolean confirm(Deletion deletion) {
    return OpenModel.confirms(deletion, null);
  }

  @Override
  public Optional<String> ask(String question, String initial, IInputValidator check) {
    InputDialog dialog = new InputDialog(null, "Headroom", Ui.literal(question), initial, check);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
  }
}
