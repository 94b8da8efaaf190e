/** Line charts with units, intervals and marks, as SVG and PNG. */
package org.headroom.report.chart;
