package org.headroom.exchange.libreqos;

import java.util.ArrayList;
import java.util.List;
import org.headroom.exchange.input.Located;
import org.headroom.exchange.input.Place;
import org.headroom.model.quantity.Rate;

/** A site or access point, as far as it has been read. */
final class Site implements Located {
  final String name;

  /** Its parent's name; empty at the top. */
  final String parent;

  /** Other names by which circuits may call it. */
  final List<String> aliases = new ArrayList<>();

  /** The id that later versions may give it; empty if it has none. */
  String key = "";

  /** Whether it only groups others. */
  boolean virtual;

  /** Null if it has its parent's rate, and so is {@code upload}. */
  Rate download;

  Rate upload;
  private final Place place;

  Site(String name, String parent, Place place) {
    if (name.isEmpty()) {
      throw place.error("this site has no name.");
    }
    this.name = name;
    this.parent = parent;
    this.place = place;
  }

  @Override
  public Place place() {
    return place;
  }
}
