/** Estimates and 95 % confidence intervals from independent replications. */
package org.headroom.simulation.stats;
