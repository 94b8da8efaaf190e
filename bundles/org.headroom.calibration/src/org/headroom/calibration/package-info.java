/** Fits a model's traffic, profiles and growth to the counters of its links. */
package org.headroom.calibration;
