package org.headroom.ui.start;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.headroom.ui.editing.EditorSettings;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.product.ProductShell;
import org.osgi.framework.FrameworkUtil;

/** Opens the model that the command line names, or else welcomes a user who has nothing open. */
public final class FirstStart implements IStartup {
  private static final String MODEL_PROPERTY = "headroom.open";
  private static final String PRODUCT = "org.headroom.ui.product";
  private static final String STARTED_BEFORE = "startedBefore";
  private static final int ROOMY_WIDTH = 1600;
  private static final int ROOMY_HEIGHT = 1000;
  private static final int LOW_HEIGHT = 800;

  @Override
  public void earlyStartup() {
    String model = System.getProperty(MODEL_PROPERTY, "");
    if (Platform.getProduct() != null && PRODUCT.equals(Platform.getProduct().getId())) {
      Ui.later(() -> ProductShell.install(PlatformUI.getWorkbench()));
      Ui.later(() -> Opening.page().ifPresent(page -> greet(page, model.isEmpty())));
    }
    if (!model.isEmpty()) {
      Opening.outside(Path.of(model));
    }
  }

  private static void greet(IWorkbenchPage page, boolean welcome) {
    IDialogSettings settings =
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(FirstStart.class))
            .getDialogSettings();
    if (!settings.getBoolean(STARTED_BEFORE)) {
      settings.put(STARTED_BEFORE, true);
      enlarge(page.getWorkbenchWindow());
    }
    if (welcome && EditorSettings.showsWelcome() && page.getEditorReferences().length == 0) {
      WelcomePage.open(page);
    } else {
      // The views follow the active editor, and a restored window may have none.
      Arrays.stream(page.getEditorReferences())
          .map(reference -> reference.getEditor(false))
          .filter(editor -> editor != null && page.isPartVisible(editor))
          .findFirst()
          .ifPresent(page::activate);
    }
  }

  /** Eclipse's first window is too small for a diagram with its results. */
  private static void enlarge(IWorkbenchWindow window) {
    Shell shell = window.getShell();
    Rectangle screen = shell.getMonitor().getClientArea();
    int width = Math.min(screen.width, ROOMY_WIDTH);
    int height = Math.min(screen.height, ROOMY_HEIGHT);
    shell.setBounds(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
    if (height < LOW_HEIGHT) {
      ProductShell.hideStatusBar(window);
    }
  }
}
