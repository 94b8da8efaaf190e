/** Fits the traffic of classes to the traffic of links. */
package org.headroom.calibration.fit;
