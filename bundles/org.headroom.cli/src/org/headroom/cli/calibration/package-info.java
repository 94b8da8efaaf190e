/** The command that fits a model to link counters. */
package org.headroom.cli.calibration;
