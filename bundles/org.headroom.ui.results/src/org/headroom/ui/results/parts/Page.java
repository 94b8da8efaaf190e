package org.headroom.ui.results.parts;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;

/** One question in a view, which may have a tab for each. */
public interface Page {
  /** The last part of the id of the command that opens it. */
  String id();

  /** The text on its tab. */
  String title();

  /** Fills a parent that has a grid layout of one column. */
  void create(Composite parent);

  /** Shows the present state. */
  void refresh();

  /** Does what its command should: starts the work, unless the user must first say more. */
  void open();

  /** What can be exported now. */
  default Optional<Exports.Offer> export() {
    return Optional.empty();
  }

  /** Takes back what it has drawn on the diagram, as it is no longer in sight. */
  default void rest() {}
}
