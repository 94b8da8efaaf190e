package org.headroom.model.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.xml.Origin.Entry;
import org.xml.sax.Attributes;

/** Sets the features of elements from their attributes. */
final class AttributeReader {
  /** Namespaces whose attributes other XML tools add, and which mean nothing to a model. */
  private static final Set<String> IGNORED =
      Set.of(
          XMLConstants.XML_NS_URI,
          XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI,
          "http://www.omg.org/XMI");

  /** Plans and routes repeat, so they are shared; the cap spares values that never do. */
  private static final int MOST_SHARED = 1 << 16;

  private final String text;
  private final List<Stray> strays;
  private final Map<EStructuralFeature, Map<String, Object>> shared = new HashMap<>();
  private final List<Pending> references = new ArrayList<>();

  AttributeReader(String text, List<Stray> strays) {
    this.text = text;
    this.strays = strays;
  }

  void read(Entry entry, Attributes values) {
    Map<String, EStructuralFeature> known = Kind.of(entry.element()).attributes();
    for (int k = 0; k < values.getLength(); k++) {
      String name = values.getQName(k);
      String value = values.getValue(k);
      Limits.check(value.length(), Limits.VALUE_LENGTH, entry.line(), "characters in a value");
      EStructuralFeature feature = known.get(name);
      if (feature != null) {
        set(entry, feature, value);
      } else if (!IGNORED.contains(values.getURI(k))) {
        Optional<EStructuralFeature> meant =
            Spelling.closest(name, known.keySet())
                .filter(other -> values.getIndex(other) < 0)
                .map(known::get);
        stray(Stray.Type.ATTRIBUTE, entry, name, value, meant);
      }
    }
  }

  /** References wait until the end, as they may point down the file. */
  void resolveReferences(Network network) {
    References index = new References(network);
    references.forEach(each -> index.resolve(each.owner(), each.reference(), each.text()));
  }

  private void set(Entry entry, EStructuralFeature feature, String value) {
    EObject owner = entry.element();
    if (feature == NetworkPackage.Literals.ELEMENT__ID) {
      ((Element) owner).setId(value);
    } else if (feature instanceof EReference) {
      references.add(new Pending(owner, feature, (String) share(feature, value)));
    } else if (feature.isMany()) {
      owner.eSet(feature, Words.split(value).stream().distinct().toList());
    } else {
      Object read = share(feature, value);
      if (read == null) {
        stray(Stray.Type.CHOICE, entry, feature.getName(), value, Optional.of(feature));
      } else {
        owner.eSet(feature, read);
      }
    }
  }

  /** An attribute's value or a reference's text, the same object each time; null if it has none. */
  private Object share(EStructuralFeature feature, String value) {
    Map<String, Object> seen = shared.computeIfAbsent(feature, ignored -> new HashMap<>());
    Object read = seen.get(value);
    if (read == null) {
      read =
          feature instanceof EAttribute attribute
              ? Values.read(attribute, value).orElse(null)
              : value;
      if (seen.size() < MOST_SHARED) {
        seen.put(value, read);
      }
    }
    return read;
  }

  private void stray(
      Stray.Type type, Entry entry, String name, String value, Optional<EStructuralFeature> meant) {
    int line = entry.line() + Origin.linesInto(text, entry.start(), name);
    strays.add(new Stray(type, entry.element(), line, name, value, meant));
  }

  private record Pending(EObject owner, EStructuralFeature reference, String text) {}
}
