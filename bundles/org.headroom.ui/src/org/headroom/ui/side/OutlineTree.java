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
import org.headroom.presentation.sheet.ModelTable;

/** The elements of a network by kind. Long lists are cut into stretches that open one at a time. */
final class OutlineTree implements ITreeContentProvider {
  private static final int STRETCH = 250;

  /** The elements of a kind from one position on. */
  record Stretch(ModelTable kind, int start) {}

  private final Map<ModelTable, List<EObject>> elements = new EnumMap<>(ModelTable.class);

  /** Takes the elements whose name or id holds the filter's text. */
  void read(Network network, String filter) {
    String word = filter.strip().toLowerCase(Locale.ROOT);
    for (ModelTable kind : ModelTable.values()) {
      List<EObject> all = kind.rows(network);
      elements.put(
          kind,
          word.isEmpty() ? all : all.stream().filter(each -> Labels.matches(each, word)).toList());
    }
  }

  int size() {
    return elements.values().stream().mapToInt(List::size).sum();
  }

  String text(Object item) {
    if (item instanceof ModelTable kind) {
      return kind.title() + " (" + Units.count(elements.get(kind).size()) + ")";
    }
    if (item instanceof Stretch stretch) {
      return Units.count(stretch.start() + 1L) + " to " + Units.count(end(stretch));
    }
    return Labels.name((EObject) item);
  }

  @Override
  public Object[] getElements(Object input) {
    return Arrays.stream(ModelTable.values()).filter(this::hasChildren).toArray();
  }

  @Override
  public Object[] getChildren(Object parent) {
    if (parent instanceof Stretch stretch) {
      return elements.get(stretch.kind()).subList(stretch.start(), end(stretch)).toArray();
    }
    if (!(parent instanceof ModelTable kind)) {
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
    for (Map.Entry<ModelTable, List<EObject>> kind : elements.entrySet()) {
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
    return item instanceof Stretch
        || (item instanceof ModelTable kind && !elements.get(kind).isEmpty());
  }

  private int end(Stretch stretch) {
    return Math.min(stretch.start() + STRETCH, elements.get(stretch.kind()).size());
  }
}
