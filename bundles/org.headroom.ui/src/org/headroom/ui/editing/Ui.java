package org.headroom.ui.editing;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.ui.PlatformUI;

/** Small helpers for SWT and JFace. */
public final class Ui {
  private Ui() {}

  /** An action without an icon. */
  public static Action action(String text, Runnable run) {
    return new Action(text) {
      @Override
      public void run() {
        run.run();
      }
    };
  }

  /** An action with an icon. */
  public static Action action(String text, Icon icon, Runnable run) {
    Action action = action(text, run);
    action.setImageDescriptor(icon.descriptor());
    return action;
  }

  /** Adds a button with text beside its icon, and a rule that shows which icon that is. */
  public static void addLabelled(IToolBarManager bar, IAction action) {
    ActionContributionItem item = new ActionContributionItem(action);
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    bar.add(new Separator());
    bar.add(item);
  }

  /** A user's text for a label or a tool tip, in which a lone ampersand would vanish. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Runs on the UI thread soon, unless the workbench has closed by then. Any thread may call. */
  public static void later(Runnable run) {
    if (PlatformUI.isWorkbenchRunning()) {
      try {
        PlatformUI.getWorkbench().getDisplay().asyncExec(run);
      } catch (SWTException e) {
        if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
          throw e;
        }
      }
    }
  }
}
