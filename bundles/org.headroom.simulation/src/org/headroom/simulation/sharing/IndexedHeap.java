package org.headroom.simulation.sharing;

import java.util.Arrays;

/** A binary min-heap whose entries know their place, so that any of them can leave or move. */
public final class IndexedHeap<T extends IndexedHeap.Entry> {
  /** Something that is in at most one heap at a time. */
  public static class Entry {
    private int place = -1;

    /** Whether it is in a heap. */
    public final boolean isInHeap() {
      return place >= 0;
    }
  }

  private Entry[] entries = new Entry[2];
  // Every key past the end is infinite, which spares the checks for no entry or no sibling.
  private double[] keys = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
  private int size;

  /** The number of entries. */
  public int size() {
    return size;
  }

  /** The least key; infinite when empty. */
  public double firstKey() {
    return keys[0];
  }

  /** The entry with the least key. */
  @SuppressWarnings("unchecked")
  public T first() {
    return (T) entries[0];
  }

  /** The key of an entry that is here. */
  public double keyOf(T entry) {
    return keys[((Entry) entry).place];
  }

  /** The sum of every key's excess over a value. */
  public double sumAbove(double value) {
    double sum = 0;
    for (int place = 0; place < size; place++) {
      sum += keys[place] - value;
    }
    return sum;
  }

  /** Adds an entry that is in no heap. */
  public void add(T entry, double key) {
    if (size + 1 == keys.length) {
      grow();
    }
    rise(entry, key, size++);
  }

  /** Adds an entry, or changes its key. */
  public void put(T entry, double key) {
    int place = ((Entry) entry).place;
    if (place < 0) {
      add(entry, key);
    } else {
      move(entry, key, place);
    }
  }

  /** Removes an entry, if it is here. */
  public void remove(T entry) {
    int place = ((Entry) entry).place;
    if (place < 0) {
      return;
    }
    ((Entry) entry).place = -1;
    double lastKey = keys[--size];
    keys[size] = Double.POSITIVE_INFINITY;
    if (place < size) {
      move(entries[size], lastKey, place);
    }
  }

  private void move(Entry entry, double key, int from) {
    if (from > 0 && key < keys[(from - 1) >> 1]) {
      rise(entry, key, from);
      return;
    }
    int place = from;
    for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
      child += keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= key) {
        break;
      }
      store(entries[child], keys[child], place);
      place = child;
    }
    store(entry, key, place);
  }

  private void rise(Entry entry, double key, int from) {
    int place = from;
    while (place > 0 && key < keys[(place - 1) >> 1]) {
      int parent = (place - 1) >> 1;
      store(entries[parent], keys[parent], place);
      place = parent;
    }
    store(entry, key, place);
  }

  private void store(Entry entry, double key, int place) {
    entries[place] = entry;
    keys[place] = key;
    entry.place = place;
  }

  private void grow() {
    int length = keys.length;
    entries = Arrays.copyOf(entries, 2 * length);
    keys = Arrays.copyOf(keys, 2 * length);
    Arrays.fill(keys, length, 2 * length, Double.POSITIVE_INFINITY);
  }
}
