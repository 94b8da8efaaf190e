package org.headroom.exchange.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Names;
import org.headroom.model.network.Traffic;

/**
 * What else but their ids a controller may know subscribers by: a MAC, a login or a name. These
 * join the tables of one import, and are not kept in the model.
 */
final class SubscriberKeys {
  /** Empty for a key that several have. */
  private final Map<String, Optional<Traffic>> owners = new HashMap<>();

  /** The columns of a table of subscribers that may hold such keys. */
  static List<InputColumn> columns(Header header) {
    return Stream.concat(header.left().stream(), header.all(TableField.LABEL).stream())
        .filter(column -> column.holds(CellShape.TEXT, CellShape.DIGITS) || column.says(Topic.KEY))
        .toList();
  }

  void add(String key, Traffic owner) {
    if (!key.isEmpty()) {
      owners.merge(plain(key), Optional.of(owner), (one, other) -> one.filter(owner::equals));
    }
  }

  Optional<Traffic> find(String key) {
    return owners.getOrDefault(plain(key), Optional.empty());
  }

  /** A MAC is written with colons, dashes or dots. */
  private static String plain(String key) {
    String folded = Names.fold(key);
    return folded.matches("[0-9a-f]{12}") ? folded : Names.loose(key);
  }
}
