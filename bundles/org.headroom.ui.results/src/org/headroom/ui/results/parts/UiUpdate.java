package org.headroom.ui.results.parts;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Runs an update on the UI thread, once for a burst of requests, while a widget lives. */
public final class UiUpdate implements Runnable {
  private final AtomicBoolean pending = new AtomicBoolean();
  private final Widget widget;
  private final Display display;
  private final Runnable update;

  /** Must be made on the UI thread. */
  public UiUpdate(Widget widget, Runnable update) {
    this.widget = widget;
    this.display = widget.getDisplay();
    this.update = update;
  }

  /** Asks for the update, from any thread. */
  @Override
  public void run() {
    if (!pending.getAndSet(true) && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            pending.set(false);
            if (!widget.isDisposed()) {
              update.run();
            }
          });
    }
  }
}
