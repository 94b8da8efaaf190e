package org.headroom.simulation.sharing;

import org.headroom.core.Route;

/**
 * All that sharing knows of a class. Classes in one service class are served alike, and so
 * together.
 *
 * @param route the links
 * @param peak the most that one user gets, in bit/s
 * @param logWeight the logarithm of its share where flows compete for one link; at most 0
 * @param cost the capacity of a sector that each bit/s takes; 1 if it crosses none
 */
public record ServiceClass(Route route, double peak, double logWeight, double cost) {}
