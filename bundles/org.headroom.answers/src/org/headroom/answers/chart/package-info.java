/** Line charts as data, with units, intervals and marks. */
package org.headroom.answers.chart;
