/** The cheapest capacities that meet the targets. Start from {@code Dimensioner}. */
package org.headroom.planning.dimension;
