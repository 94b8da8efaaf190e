package org.headroom.ui.diagram;

import org.eclipse.swt.SWT;
import org.headroom.ui.editing.Icon;

/** What a press of the mouse does on the diagram. */
enum Tool {
  SELECT("Select", Icon.SELECT, SWT.CURSOR_ARROW, "Click or drag a frame to select; drag to move"),
  PAN(
      "Pan",
      Icon.PAN,
      SWT.CURSOR_SIZEALL,
      "Drag to pan; so do the middle button and the space bar"),
  NODE("Site", Icon.NODE, SWT.CURSOR_CROSS, "Click to add a site"),
  LINK(
      "Link",
      Icon.LINK,
      SWT.CURSOR_CROSS,
      "Drag from a site to another, or to a free spot; with Shift, one way only"),
  SUBSCRIBERS(
      "Subscribers",
      Icon.SUBSCRIBERS,
      SWT.CURSOR_HAND,
      "Click a site or a link to add subscribers");

  private final String title;
  private final Icon icon;
  private final int cursor;
  private final String hint;

  Tool(String title, Icon icon, int cursor, String hint) {
    this.title = title;
    this.icon = icon;
    this.cursor = cursor;
    this.hint = hint;
  }

  String title() {
    return title;
  }

  Icon icon() {
    return icon;
  }

  int cursor() {
    return cursor;
  }

  String hint() {
    return hint + " (" + key() + ")";
  }

  /** The key that picks it. */
  char key() {
    return this == SELECT ? 'V' : name().charAt(0);
  }
}
