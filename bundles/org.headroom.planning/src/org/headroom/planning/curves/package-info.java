/** What charts show: speeds through the day, and the share of tests that reach a speed. */
package org.headroom.planning.curves;
