/** Fits the traffic of a model to measured link counters. */
package org.headroom.calibration;
