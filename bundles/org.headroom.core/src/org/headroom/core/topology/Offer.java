package org.headroom.core.topology;

/** A link size that can be bought: its capacity in bit/s, and its cost in any one currency. */
public record Offer(double capacity, double cost) {}
