package org.headroom.ui.widgets;

import java.util.Optional;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** The text on the system's clipboard. */
public final class TextClipboard {
  private TextClipboard() {}

  /** Replaces it with a text that is not empty. */
  public static void write(String text) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  /** Reads it, if there is any. */
  public static Optional<String> read() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Object contents = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return contents instanceof String text ? Optional.of(text) : Optional.empty();
  }
}
