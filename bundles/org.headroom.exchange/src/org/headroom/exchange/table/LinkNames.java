package org.headroom.exchange.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.input.Place;
import org.headroom.model.network.Link;
import org.headroom.model.xml.QuotedList;

/** Finds links by the names in a table. */
final class LinkNames {
  private static final Pattern SEPARATOR = Pattern.compile("[,;|]|-?>|\u2192");

  private LinkNames() {}

  static Link require(String role, String name, Draft draft, Place place) {
    Optional<Link> link = draft.findLink(name);
    return link.orElseThrow(
        () -> place.error("%s names %q, which is no link of the network.", role, name));
  }

  /** The links of a route: ids as a model file lists them, or between commas or arrows. */
  static List<Link> route(String text, Draft draft, Place place) {
    List<String> names = QuotedList.split(text);
    if (!names.stream().allMatch(name -> draft.findLink(name).isPresent())) {
      if (draft.findLink(text).isPresent()) {
        names = List.of(text);
      } else if (SEPARATOR.matcher(text).find()) {
        names = Stream.of(SEPARATOR.split(text, -1)).map(String::strip).toList();
      }
    }
    return names.stream().map(name -> require("the route", name, draft, place)).toList();
  }
}
