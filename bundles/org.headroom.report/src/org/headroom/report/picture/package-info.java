/**
 * The picture of a network, shared by the editor and the HTML report. A {@link
 * org.headroom.report.picture.Sketch} says what there is, a {@link
 * org.headroom.report.picture.Graph} what is joined to what, a {@link
 * org.headroom.report.picture.Scene} where it lies, and the {@link
 * org.headroom.report.picture.Painter} draws it on any surface.
 */
package org.headroom.report.picture;
