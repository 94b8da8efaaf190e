package org.headroom.ui.results;

import org.eclipse.swt.widgets.Composite;
import org.headroom.ui.results.parts.ModelView;
import org.headroom.ui.results.parts.Page;

/** Every method that applies to the active model, side by side. */
public final class CompareView extends ModelView {
  /** The view's id. */
  public static final String ID = "org.headroom.ui.results.compare";

  private final Page page = new ComparePage(this);

  @Override
  protected void createContents(Composite parent) {
    page.create(parent);
  }

  @Override
  protected void refresh() {
    page.refresh();
  }

  void compare() {
    page.open();
  }
}
