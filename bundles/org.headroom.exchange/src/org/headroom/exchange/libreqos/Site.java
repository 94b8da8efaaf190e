package org.headroom.exchange.libreqos;

import org.headroom.exchange.input.Place;
import org.headroom.model.quantity.Rate;

/**
 * A site or access point.
 *
 * @param key the id that later versions may give it; empty if it has none
 * @param parent its parent's name; empty at the top
 * @param rate in the direction that is modelled; null if it only groups others
 */
record Site(String name, String key, String parent, Rate rate, Place place) {}
