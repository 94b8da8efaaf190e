/** Turns samples into clean rates, and rates into a link's typical day and its trend. */
package org.headroom.calibration.history;
