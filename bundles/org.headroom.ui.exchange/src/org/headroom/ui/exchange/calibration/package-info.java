/** The wizard that fits a model to link counters. */
package org.headroom.ui.exchange.calibration;
