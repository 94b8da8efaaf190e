/**
 * The picture of a network, shared by the editor and the HTML report. A {@link
 * org.headroom.diagram.Sketch} says what there is, a {@link org.headroom.diagram.DiagramGraph} what
 * is joined to what, a {@link org.headroom.diagram.Scene} where it lies, and the {@link
 * org.headroom.diagram.DiagramPainter} draws it on any surface.
 */
package org.headroom.diagram;
