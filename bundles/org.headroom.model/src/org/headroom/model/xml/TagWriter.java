package org.headroom.model.xml;

import java.io.IOException;
import java.nio.charset.CharsetEncoder;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.xml.StartTag.Attribute;

/** Writes start tags: new ones whole, and old ones with only their changed attributes touched. */
final class TagWriter {
  private final String text;
  private final CharsetEncoder encoder;
  private final References references;
  private final Map<EObject, Set<String>> mended = new IdentityHashMap<>();

  TagWriter(Network network, Origin origin) {
    text = origin.source().text();
    encoder = origin.source().charset().newEncoder();
    references = new References(network);
    for (UnknownContent unknown : origin.unknowns()) {
      if (unknown.type() == UnknownContent.Type.ATTRIBUTE && unknown.isMended()) {
        mended.computeIfAbsent(unknown.owner(), ignored -> new HashSet<>()).add(unknown.name());
      }
    }
  }

  /** The whole of an element that the file did not have. */
  String created(EObject element) throws IOException {
    ElementKind kind = ElementKind.of(element);
    StringBuilder out = new StringBuilder("<").append(kind.tag());
    for (EStructuralFeature feature : kind.attributes().values()) {
      add(element, feature, out);
    }
    return out.append("/>").toString();
  }

  /** The start tag of an element from the file, brought up to date. */
  String updated(EObject element, int start, StartTag tag) throws IOException {
    Map<String, EStructuralFeature> known = ElementKind.of(element).attributes();
    Map<String, EStructuralFeature> absent = new LinkedHashMap<>(known);
    StringBuilder out = new StringBuilder().append(text, start, tag.nameEnd());
    int end = tag.nameEnd();
    for (Attribute attribute : tag.attributes()) {
      EStructuralFeature feature = absent.remove(attribute.name());
      if (feature != null) {
        update(element, feature, attribute, out);
      } else if (!mended.getOrDefault(element, Set.of()).contains(attribute.name())) {
        out.append(text, attribute.start(), attribute.end());
      }
      end = attribute.end();
    }
    for (EStructuralFeature feature : absent.values()) {
      add(element, feature, out);
    }
    String updated = out.append(text, end, tag.end()).toString();
    int most = FileLimits.ATTRIBUTES.most();
    if (tag.attributes().size() + absent.size() > most
        && StartTag.at(updated, 0).attributes().size() > most) {
      throw FileLimits.ATTRIBUTES.refusal(Mentions.describe(element));
    }
    return updated;
  }

  private void add(EObject element, EStructuralFeature feature, StringBuilder out)
      throws IOException {
    String value = text(element, feature);
    if (value != null && !Boolean.FALSE.equals(element.eGet(feature))) {
      out.append(' ').append(feature.getName()).append("=\"");
      Escapes.write(value, '"', encoder, out);
      out.append('"');
    }
  }

  private void update(EObject element, EStructuralFeature feature, Attribute old, StringBuilder out)
      throws IOException {
    String value = text(element, feature);
    String written = old.value(text);
    if (written.equals(value) || stillMeans(written, element, feature)) {
      out.append(text, old.start(), old.end());
    } else if (value != null) {
      char quote = text.charAt(old.end() - 1);
      out.append(text, old.start(), old.valueStart());
      Escapes.write(value, quote, encoder, out);
      out.append(quote);
    }
  }

  private static String text(EObject element, EStructuralFeature feature) throws IOException {
    String value = Values.write(element, feature);
    if (value != null && value.length() > FileLimits.VALUE_LENGTH.most()) {
      throw FileLimits.VALUE_LENGTH.refusal(
          "the " + feature.getName() + " of " + Mentions.describe(element));
    }
    return value;
  }

  /** Whether another spelling than ours, such as "yes" for true, reads as the present value. */
  private boolean stillMeans(String written, EObject element, EStructuralFeature feature) {
    Optional<Object> read = references.read(feature, written);
    return read.isEmpty()
        ? !element.eIsSet(feature)
        : ids(read.get()).equals(ids(element.eGet(feature)));
  }

  /** References compare by id, as each reading of an unknown id gives another proxy. */
  private static List<?> ids(Object value) {
    List<?> items = value instanceof List<?> list ? list : Collections.singletonList(value);
    return items.stream()
        .map(item -> item instanceof Element element ? element.getId() : item)
        .toList();
  }
}
