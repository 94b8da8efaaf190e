package org.headroom.ui.start;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.headroom.ui.editing.Ui;

/** Opens the model that the command line names, or else welcomes a user who has nothing open. */
public final class Startup implements IStartup {
  private static final String MODEL_PROPERTY = "headroom.open";
  private static final String PRODUCT = "org.headroom.ui.product";

  @Override
  public void earlyStartup() {
    String model = System.getProperty(MODEL_PROPERTY, "");
    if (!model.isEmpty()) {
      Opening.outside(Path.of(model));
    } else if (Platform.getProduct() != null && PRODUCT.equals(Platform.getProduct().getId())) {
      Ui.later(
          () ->
              Opening.page()
                  .filter(page -> page.getEditorReferences().length == 0)
                  .ifPresent(WelcomePage::open));
    }
  }
}
