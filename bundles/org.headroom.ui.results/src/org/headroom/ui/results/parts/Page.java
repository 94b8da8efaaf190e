package org.headroom.ui.results.parts;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;

/** One question in a view, which may have a tab for each. */
public abstract class Page {
  /** The view that holds it. */
  protected final ModelView view;

  private final String id;
  private final String title;

  /** Makes a page that has no widgets yet. */
  protected Page(ModelView view, String id, String title) {
    this.view = view;
    this.id = id;
    this.title = title;
  }

  /** The last part of the id of the command that opens it. */
  public final String id() {
    return id;
  }

  /** The text on its tab. */
  public final String title() {
    return title;
  }

  /** Fills a parent that has a grid layout of one column. */
  public abstract void create(Composite parent);

  /** Shows the present state. */
  public abstract void refresh();

  /** Does what its command should: starts the work, unless the user must first say more. */
  public abstract void open();

  /** What can be exported now. */
  public Optional<Exports.Offer> export() {
    return Optional.empty();
  }

  /** Takes back what it has drawn on the diagram, as it is no longer in sight. */
  public void rest() {}
}
