package org.headroom.simulation.stats;

/** How many speed tests one replication ran for a class, and how many of them passed. */
public record TestCount(long tests, long passes) {}
