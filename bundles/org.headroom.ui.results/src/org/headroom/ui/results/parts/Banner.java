package org.headroom.ui.results.parts;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** A line above a table or chart that says what it shows and whether to trust it. */
public final class Banner {
  /** More would crowd out the results; the tool tip has it all. */
  private static final int MOST_CHARACTERS = 420;

  private final Composite row;
  private final Label icon;
  private final Label text;
  private final Link link;
  private Notice shown = Notice.NONE;

  /** Adds it to a parent with a grid layout. */
  public Banner(Composite parent) {
    row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 3).applyTo(row);
    icon = new Label(row, SWT.NONE);
    GridDataFactory.swtDefaults().applyTo(icon);
    text = new Label(row, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(text);
    link = new Link(row, SWT.NONE);
    GridDataFactory.swtDefaults().applyTo(link);
    link.addListener(SWT.Selection, event -> shown.offer().ifPresent(o -> o.action().run()));
    include(row, false);
  }

  /** Shows or hides a control of a grid layout. */
  public static void include(Control control, boolean included) {
    if (control.getVisible() != included) {
      ((GridData) control.getLayoutData()).exclude = !included;
      control.setVisible(included);
      control.requestLayout();
    }
  }

  /** Says this, or disappears if it has no text. */
  public void show(Notice notice) {
    Notice before = shown;
    shown = notice;
    if (before.tone() == notice.tone()
        && before.text().equals(notice.text())
        && before
            .offer()
            .map(Notice.Offer::label)
            .equals(notice.offer().map(Notice.Offer::label))) {
      return;
    }
    boolean cut = notice.text().length() > MOST_CHARACTERS;
    String whole = LegacyActionTools.escapeMnemonics(notice.text());
    text.setText(cut ? whole.substring(0, MOST_CHARACTERS) + "…" : whole);
    text.setToolTipText(cut ? whole : null);
    icon.setImage(notice.tone().image());
    link.setText(notice.offer().map(offer -> "<a>" + offer.label() + "</a>").orElse(""));
    include(icon, notice.tone() != Tone.PLAIN);
    include(link, notice.offer().isPresent());
    include(row, !notice.text().isEmpty());
    row.getShell().layout(new Control[] {icon, text, link}, SWT.DEFER);
  }
}
