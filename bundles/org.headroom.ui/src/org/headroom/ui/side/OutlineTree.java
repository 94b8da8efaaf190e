package org.headroom.ui.side;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.headroom.core.support.Units;
import org.headroom.model.network.Network;
import org.headroom.presentation.Labels;
import org.headroom.ui.editing.Icon;

/** The elements of a network by kind. Long lists are cut into stretches that open one at a time. */
final class OutlineTree implements ITreeContentProvider {
  private static final int STRETCH = 250;

  /** The heading of one kind. */
  enum Kind {
    NODES("Sites", Icon.NODE),
    LINKS("Links", Icon.LINK),
    TRAFFIC("Groups", Icon.SUBSCRIBERS),
    MODULES("Modules", Icon.MODULE),
    PROFILES("Profiles", Icon.PROFILE);

    private final String title;
    private final Icon icon;

    Kind(String title, Icon icon) {
      this.title = title;
      this.icon = icon;
    }

    Icon icon() {
      return icon;
    }
  }

  /** The elements of a kind from one position on. */
  record Stretch(Kind kind, int start) {}

  private final Map<Kind, List<? extends EObject>> elements = new EnumMap<>(Kind.class);

  /** Takes the elements whose name or id holds the filter's text. */
  void read(Network network, String filter) {
    String word = filter.strip().toLowerCase(Locale.ROOT);
    elements.put(Kind.NODES, network.getNodes());
    elements.put(Kind.LINKS, network.getLinks());
    elements.put(Kind.TRAFFIC, network.getClasses());
    elements.put(Kind.MODULES, network.getModules());
    elements.put(Kind.PROFILES, network.getProfiles());
    elements.replaceAll(
        (kind, all) ->
            word.isEmpty()
                ? List.copyOf(all)
                : all.stream().filter(each -> Labels.matches(each, word)).toList());
  }

  int size() {
    return elements.values().stream().mapToInt(List::size).sum();
  }

  String text(Object item) {
    if (item instanceof Kind kind) {
      return kind.title + " (" + Units.count(elements.get(kind).size()) + ")";
    }
    if (item instanceof Stretch stretch) {
      return Units.count(stretch.start() + 1L) + " to " + Units.count(end(stretch));
    }
    return Labels.name((EObject) item);
  }

  @Override
  public Object[] getElements(Object input) {
    return Arrays.stream(Kind.values()).filter(this::hasChildren).toArray();
  }

  @Override
  public Object[] getChildren(Object parent) {
    if (parent instanceof Stretch stretch) {
      return elements.get(stretch.kind()).subList(stretch.start(), end(stretch)).toArray();
    }
    if (!(parent instanceof Kind kind)) {
      return new Object[0];
    }
    int size = elements.get(kind).size();
    return size <= STRETCH
        ? elements.get(kind).toArray()
        : IntStream.iterate(0, start -> start < size, start -> start + STRETCH)
            .mapToObj(start -> new Stretch(kind, start))
            .toArray();
  }

  @Override
  public Object getParent(Object item) {
    if (item instanceof Stretch stretch) {
      return stretch.kind();
    }
    for (Map.Entry<Kind, List<? extends EObject>> kind : elements.entrySet()) {
      int position = item instanceof EObject element ? kind.getValue().indexOf(element) : -1;
      if (position >= 0) {
        return kind.getValue().size() <= STRETCH
            ? kind.getKey()
            : new Stretch(kind.getKey(), position / STRETCH * STRETCH);
      }
    }
    return null;
  }

  @Override
  public boolean hasChildren(Object item) {
    return item instanceof Stretch || (item instanceof Kind kind && !elements.get(kind).isEmpty());
  }

  private int end(Stretch stretch) {
    return Math.min(stretch.start() + STRETCH, elements.get(stretch.kind()).size());
  }
}
