/** How much a network can grow before it misses a target. Start from {@code GrowthSearch}. */
package org.headroom.planning.growth;
