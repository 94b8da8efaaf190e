package org.headroom.ui.results;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.ModelView;
import org.headroom.ui.results.parts.Page;

/** Every method that applies to the active model, side by side. */
public final class MethodsView extends ModelView {
  /** The view's id. */
  public static final String ID = "org.headroom.ui.results.compare";

  private final Page page = new MethodsPage(this);

  @Override
  protected void createContents(Composite parent) {
    page.create(parent);
  }

  @Override
  protected void refresh() {
    page.refresh();
  }

  @Override
  protected Optional<Exports.Offer> export() {
    return page.export();
  }

  void compare() {
    page.open();
  }
}
