/** Draws the charts of answers as SVG and PNG. */
package org.headroom.report.svg;
