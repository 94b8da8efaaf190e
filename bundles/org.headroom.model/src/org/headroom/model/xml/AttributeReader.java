package org.headroom.model.xml;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Traffic;
import org.headroom.model.runtime.RouteList;
import org.xml.sax.Attributes;

/** Sets the features of elements from their attributes. */
final class AttributeReader {
  /** Namespaces whose attributes other XML tools add, and which mean nothing to a model. */
  private static final Set<String> IGNORED =
      Set.of(
          XMLConstants.XML_NS_URI,
          XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI,
          "http://www.omg.org/XMI");

  /** Plans and rates repeat, so they are shared; the cap spares values that never do. */
  private static final int MOST_SHARED = 1 << 16;

  /** An attribute of one kind of element, and the values that it has had, by their text. */
  private record Column(
      EStructuralFeature feature, int featureId, boolean reference, Map<String, Object> values) {}

  private record Pending(EObject owner, Column column, String text) {}

  private final TagScanner tags;
  private final List<UnknownContent> unknowns;
  private final Map<ElementKind, Map<String, Column>> columns = new EnumMap<>(ElementKind.class);
  private final References references = new References();
  private final List<Pending> pending = new ArrayList<>();

  AttributeReader(TagScanner tags, List<UnknownContent> unknowns) {
    this.tags = tags;
    this.unknowns = unknowns;
  }

  void read(ElementKind kind, EObject element, Attributes values) {
    Map<String, Column> known = columns.computeIfAbsent(kind, AttributeReader::columns);
    for (int k = 0; k < values.getLength(); k++) {
      String name = values.getQName(k);
      String value = values.getValue(k);
      FileLimits.VALUE_LENGTH.check(value.length(), tags);
      Column column = known.get(name);
      if (column != null) {
        set(element, column, value);
      } else if (!IGNORED.contains(values.getURI(k))) {
        Optional<EStructuralFeature> meant =
            Spelling.closest(name, kind.attributes().keySet())
                .filter(other -> values.getIndex(other) < 0)
                .map(kind.attributes()::get);
        unknown(UnknownContent.Type.ATTRIBUTE, element, name, value, meant);
      }
    }
    if (kind.container() != Literals.NETWORK__CLASSES) {
      references.add(element);
    }
  }

  /** Sets the references that point down the file, or nowhere. */
  void finish() {
    for (Pending each : pending) {
      setReference(each.owner(), each.column(), each.text());
    }
  }

  private void set(EObject owner, Column column, String text) {
    EStructuralFeature feature = column.feature();
    if (feature == Literals.ELEMENT__ID) {
      ((InternalEObject) owner).eSet(column.featureId(), text);
    } else if (column.reference()) {
      if (references.has(feature, text)) {
        setReference(owner, column, text);
      } else {
        pending.add(new Pending(owner, column, (String) shared(column, text)));
      }
    } else {
      Object value = shared(column, text);
      if (value == null) {
        unknown(UnknownContent.Type.CHOICE, owner, feature.getName(), text, Optional.of(feature));
      } else {
        ((InternalEObject) owner).eSet(column.featureId(), value);
      }
    }
  }

  private void setReference(EObject owner, Column column, String text) {
    if (column.feature() == Literals.TRAFFIC__ROUTE) {
      RouteList.share((Traffic) owner, references.route(text));
    } else {
      owner.eSet(column.feature(), references.read(column.feature(), text).orElseThrow());
    }
  }

  /** An attribute's value or a reference's text, the same object each time; null if it has none. */
  private Object shared(Column column, String text) {
    Object value = column.values().get(text);
    if (value == null) {
      value = column.reference() ? text : references.read(column.feature(), text).orElse(null);
      if (column.values().size() < MOST_SHARED) {
        column.values().put(text, value);
      }
    }
    return value;
  }

  private void unknown(
      UnknownContent.Type type,
      EObject owner,
      String name,
      String value,
      Optional<EStructuralFeature> meant) {
    unknowns.add(new UnknownContent(type, owner, tags.lineOf(name), name, value, meant));
  }

  private static Map<String, Column> columns(ElementKind kind) {
    Map<String, Column> columns = new HashMap<>();
    kind.attributes()
        .forEach(
            (name, feature) ->
                // The parser interns names, so these are found without comparing letters.
                columns.put(
                    name.intern(),
                    new Column(
                        feature,
                        feature.getFeatureID(),
                        feature instanceof EReference,
                        new HashMap<>())));
    return columns;
  }
}
