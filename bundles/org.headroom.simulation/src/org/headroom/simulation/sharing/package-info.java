/** Gives rates to groups of equal flows, and knows which flow completes next. */
package org.headroom.simulation.sharing;
