package org.headroom.model.xml;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The file that a network was read from, attached to that network. Edits do not change it. */
public final class Origin extends AdapterImpl {
  /** An element, the line on which it starts, and its positions in the text. */
  record Entry(EObject element, int line, int start, int end) {}

  private final String name;
  private final SourceText source;
  private final Entry root;
  private final List<Entry> children;
  private final List<Stray> strays;

  /** Built on demand, as a model without findings never needs it. */
  private Map<EObject, Entry> index;

  Origin(String name, SourceText source, Entry root, List<Entry> children, List<Stray> strays) {
    this.name = name;
    this.source = source;
    this.root = root;
    this.children = children;
    this.strays = strays;
  }

  /** The origin of the network that holds an object; empty if it was not read from a file. */
  public static Optional<Origin> of(EObject object) {
    EObject network = EcoreUtil.getRootContainer(object);
    return Optional.ofNullable((Origin) EcoreUtil.getExistingAdapter(network, Origin.class));
  }

  /** The file's name in messages. */
  public String name() {
    return name;
  }

  /** What did not fit the metamodel, in the order of the file. */
  public List<Stray> strays() {
    return Collections.unmodifiableList(strays);
  }

  /** The line on which an element starts; 0 if it is not from the file. */
  public int line(EObject element) {
    return entry(element).map(Entry::line).orElse(0);
  }

  /** The line of an attribute, or else that of its element. */
  public int line(EObject element, String attribute) {
    return entry(element)
        .map(entry -> entry.line() + linesInto(source.text(), entry.start(), attribute))
        .orElse(0);
  }

  /** The same origin for a copy of the network, given the copy of each object. */
  public Origin copy(Map<EObject, EObject> copies) {
    UnaryOperator<EObject> copy = object -> copies.getOrDefault(object, object);
    UnaryOperator<Entry> moved =
        e -> new Entry(copy.apply(e.element()), e.line(), e.start(), e.end());
    return new Origin(
        name,
        source,
        moved.apply(root),
        children.stream().map(moved).toList(),
        strays.stream()
            .map(
                s ->
                    new Stray(
                        s.type(), copy.apply(s.owner()), s.line(), s.name(), s.value(), s.meant()))
            .toList());
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == Origin.class;
  }

  /** How many lines below the start of its tag an attribute stands. */
  static int linesInto(String text, int tagStart, String attribute) {
    return StartTag.at(text, tagStart)
        .attribute(attribute)
        .map(found -> TagScanner.lineBreaks(text, tagStart, found.valueStart()))
        .orElse(0);
  }

  SourceText source() {
    return source;
  }

  Entry root() {
    return root;
  }

  List<Entry> children() {
    return children;
  }

  synchronized Optional<Entry> entry(EObject element) {
    if (index == null) {
      index = new IdentityHashMap<>(children.size());
      index.put(root.element(), root);
      children.forEach(entry -> index.put(entry.element(), entry));
    }
    return Optional.ofNullable(index.get(element));
  }
}
