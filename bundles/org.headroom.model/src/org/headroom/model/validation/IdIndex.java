package org.headroom.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.headroom.model.network.Element;

/** Elements by id, in an open hash table: a million of them need no object each. */
final class IdIndex {
  /** Ids that crowd one part of the table go to a tree, so that no file can make it slow. */
  private static final int MOST_PROBES = 32;

  private final List<Element> elements;
  private final Map<String, Element> crowded = new TreeMap<>();

  /** The hash of an id above its position in the list plus one; 0 where free. */
  private final long[] slots;

  IdIndex(int most) {
    elements = new ArrayList<>(most);
    slots = new long[Integer.highestOneBit(most + most / 2 + 1) * 2];
  }

  /** Adds an element, unless one has its id already. Returns whether it did. */
  boolean add(Element element) {
    String id = element.getId();
    int slot = slot(id);
    if (slot < 0) {
      return crowded.putIfAbsent(id, element) == null;
    }
    if (slots[slot] != 0) {
      return false;
    }
    elements.add(element);
    slots[slot] = (long) id.hashCode() << Integer.SIZE | elements.size();
    return true;
  }

  Optional<Element> find(String id) {
    int slot = slot(id);
    if (slot < 0) {
      return Optional.ofNullable(crowded.get(id));
    }
    return slots[slot] == 0 ? Optional.empty() : Optional.of(elements.get((int) slots[slot] - 1));
  }

  /** Where an id is or would go; -1 if that is the tree. */
  private int slot(String id) {
    int hash = id.hashCode();
    // Ids that count upwards have close hashes, so their first probes stay in the cache.
    int stride = hash * 0x9e3779b9 >>> Integer.numberOfLeadingZeros(slots.length - 1) | 1;
    for (int probe = 0; probe < MOST_PROBES; probe++) {
      int slot = (hash + probe * stride) & (slots.length - 1);
      long held = slots[slot];
      if (held == 0
          || (int) (held >> Integer.SIZE) == hash
              && id.equals(elements.get((int) held - 1).getId())) {
        return slot;
      }
    }
    return -1;
  }
}
