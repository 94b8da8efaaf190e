/** Reads the files of monitoring systems into series, as the files give them. */
package org.headroom.calibration.counters;
