package org.headroom.exchange.libreqos;

import java.util.List;
import org.headroom.exchange.input.Place;
import org.headroom.model.quantity.Rate;

/**
 * A site or access point.
 *
 * @param key the id that later versions may give it; empty if it has none
 * @param aliases other names by which circuits may call it
 * @param parent its parent's name; empty at the top
 * @param virtual whether it only groups others
 * @param download null if it has its parent's rate, and so is {@code upload}
 */
record Site(
    String name,
    String key,
    List<String> aliases,
    String parent,
    boolean virtual,
    Rate download,
    Rate upload,
    Place place) {}
