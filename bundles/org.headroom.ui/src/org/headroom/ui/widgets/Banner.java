package org.headroom.ui.widgets;

import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/**
 * A message with links for the ways on. It belongs below what it is about: it grows upwards to show
 * all its text, so nothing above it moves. Past a third of its parent's height it scrolls.
 */
public final class Banner {
  private static final int LEAST_ROOM = 48;

  private final ScrolledComposite scroller;
  private final Composite row;
  private final Label icon;
  private final Label text;
  private final Link links;
  private Notice shown = Notice.NONE;
  private boolean floating;

  /** Adds it, hidden, to a parent. It has layout data for a grid. */
  public Banner(Composite parent) {
    scroller =
        new ScrolledComposite(parent, SWT.V_SCROLL) {
          @Override
          public Point computeSize(int width, int height, boolean changed) {
            // A grid asks with its own guess of the width first, so that is not used.
            Rectangle room = getParent().getClientArea();
            int needed = heightFor(room.width);
            return new Point(
                Math.max(1, width), Math.min(needed, Math.max(LEAST_ROOM, room.height / 3)));
          }
        };
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(scroller);
    scroller.setVisible(false);
    row = new Composite(scroller, SWT.NONE);
    row.setBackgroundMode(SWT.INHERIT_FORCE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 4).applyTo(row);
    icon = new Label(row, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    text = new Label(row, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    links = new Link(row, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(links);
    links.addListener(SWT.Selection, event -> follow(event.text));
    scroller.setContent(row);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> reflow());
  }

  /** A banner that lies over the foot of a parent, which does not lay it out. */
  public static Banner floating(Composite parent) {
    Banner banner = new Banner(parent);
    banner.floating = true;
    parent.addListener(SWT.Resize, event -> banner.place());
    return banner;
  }

  /** Shows or hides a control of a grid layout. */
  public static void include(Control control, boolean included) {
    if (control.getVisible() != included) {
      if (control.getLayoutData() instanceof GridData data) {
        data.exclude = !included;
      }
      control.setVisible(included);
      control.requestLayout();
    }
  }

  /** Says this, or disappears if it has no text. */
  public void show(Notice notice) {
    Notice before = shown;
    shown = notice;
    if (scroller.isDisposed()
        || (before.tone() == notice.tone()
            && before.text().equals(notice.text())
            && markup(before).equals(markup(notice)))) {
      return;
    }
    row.setBackground(Theme.tint(notice.tone()));
    text.setForeground(Theme.ink());
    text.setText(LegacyActionTools.escapeMnemonics(notice.text()));
    icon.setImage(Theme.icon(notice.tone()));
    links.setText(markup(notice));
    include(icon, icon.getImage() != null);
    include(links, !notice.offers().isEmpty());
    include(scroller, !notice.text().isEmpty());
    scroller.getShell().layout(new Control[] {icon, text, links}, SWT.DEFER);
    place();
    reflow();
  }

  /** Disappears. */
  public void hide() {
    show(Notice.NONE);
  }

  private void place() {
    if (floating && !scroller.isDisposed() && scroller.getVisible()) {
      Rectangle room = scroller.getParent().getClientArea();
      int height = scroller.computeSize(room.width, SWT.DEFAULT, true).y;
      scroller.setBounds(room.x, room.y + room.height - height, room.width, height);
      scroller.moveAbove(null);
      row.layout();
    }
  }

  private int heightFor(int width) {
    return row.computeSize(Math.max(LEAST_ROOM, width), SWT.DEFAULT, true).y;
  }

  private void reflow() {
    scroller.setMinHeight(heightFor(scroller.getSize().x));
    scroller.setMinHeight(heightFor(scroller.getClientArea().width));
  }

  private void follow(String label) {
    shown.offers().stream()
        .filter(offer -> offer.label().equals(label))
        .findFirst()
        .or(() -> shown.offers().stream().findFirst())
        .ifPresent(offer -> offer.action().run());
  }

  private static String markup(Notice notice) {
    return notice.offers().stream()
        .map(offer -> "<a>" + offer.label() + "</a>")
        .collect(Collectors.joining("    "));
  }
}
