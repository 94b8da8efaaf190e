package org.headroom.model.xml;

import java.util.ArrayList;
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

  private record Entries(Entry root, List<Entry> children, Map<EObject, Entry> index) {}

  private final String name;
  private final SourceText source;
  private final EObject network;

  /** What each child of the root became, in the order of the file; null for an unknown one. */
  private final List<EObject> elements;

  private final List<UnknownContent> unknowns;

  /** Found on demand: a model without findings that is not saved never needs them. */
  private Entries entries;

  Origin(
      String name,
      SourceText source,
      EObject network,
      List<EObject> elements,
      List<UnknownContent> unknowns) {
    this.name = name;
    this.source = source;
    this.network = network;
    this.elements = elements;
    this.unknowns = unknowns;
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
  public List<UnknownContent> unknowns() {
    return Collections.unmodifiableList(unknowns);
  }

  /** The line on which an element starts; 0 if it is not from the file. */
  public int line(EObject element) {
    return entry(element).map(Entry::line).orElse(0);
  }

  /** The line of an attribute, or else that of its element. */
  public int line(EObject element, String attribute) {
    return entry(element)
        .map(entry -> entry.line() + TagScanner.linesInto(source.text(), entry.start(), attribute))
        .orElse(0);
  }

  /** The same origin for a copy of the network, given the copy of each object. */
  public Origin copy(Map<EObject, EObject> copies) {
    UnaryOperator<EObject> copy = object -> copies.getOrDefault(object, object);
    return new Origin(
        name,
        source,
        copy.apply(network),
        elements.stream().map(element -> element == null ? null : copy.apply(element)).toList(),
        unknowns.stream()
            .map(
                u ->
                    new UnknownContent(
                        u.type(), copy.apply(u.owner()), u.line(), u.name(), u.value(), u.meant()))
            .toList());
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == Origin.class;
  }

  SourceText source() {
    return source;
  }

  Entry root() {
    return entries().root();
  }

  List<Entry> children() {
    return entries().children();
  }

  Optional<Entry> entry(EObject element) {
    return Optional.ofNullable(entries().index().get(element));
  }

  private synchronized Entries entries() {
    if (entries == null) {
      TagScanner tags = new TagScanner(source.text());
      tags.pass();
      int line = tags.line();
      int start = tags.start();
      List<Entry> children = new ArrayList<>(elements.size());
      Map<EObject, Entry> index = new IdentityHashMap<>(elements.size());
      for (EObject element : elements) {
        tags.pass();
        Entry child = new Entry(element, tags.line(), tags.start(), tags.passToDepth(1));
        if (element != null) {
          children.add(child);
          index.put(element, child);
        }
      }
      Entry root = new Entry(network, line, start, tags.passToDepth(0));
      index.put(network, root);
      entries = new Entries(root, children, index);
    }
    return entries;
  }
}
