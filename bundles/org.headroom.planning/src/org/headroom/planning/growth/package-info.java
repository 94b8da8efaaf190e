/** How much a network can grow before it misses a target. Start from {@code Growth}. */
package org.headroom.planning.growth;
