package org.headroom.model.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.NetworkPackage;
import org.xml.sax.Attributes;
import org.xml.sax.ext.DefaultHandler2;

/** Builds a network from the parser's events. */
final class NetworkBuilder extends DefaultHandler2 {
  private static final Pattern NAMESPACE = Pattern.compile("urn:headroom:network:(\\d{1,9})");
  private static final int LONGEST_QUOTE = 30;

  private final String name;
  private final SourceText source;
  private final TagScanner tags;
  private final Network network = NetworkFactory.eINSTANCE.createNetwork();
  private final List<EObject> children = new ArrayList<>();
  private final List<UnknownContent> unknowns = new ArrayList<>();
  private final AttributeReader attributes;

  /** The open elements, outermost first; null for one that is not part of the model. */
  private final List<EObject> open = new ArrayList<>();

  private boolean textReported;

  NetworkBuilder(String name, SourceText source) {
    this.name = name;
    this.source = source;
    this.tags = new TagScanner(source.text());
    this.attributes = new AttributeReader(tags, unknowns);
  }

  /** The line of the last tag that was read. */
  int line() {
    return tags.line();
  }

  Network finish() {
    attributes.finish();
    network.eAdapters().add(new Origin(name, source, network, children, unknowns));
    return network;
  }

  @Override
  public void startDTD(String element, String publicId, String systemId) {
    throw new UnreadableException(
        tags.lineOfText(),
        "a Headroom model has no DOCTYPE, and entities are never read. Remove it if this is a model.");
  }

  @Override
  public void startElement(String namespace, String localName, String tag, Attributes values) {
    tags.pass();
    textReported = false;
    FileLimits.DEPTH.check(open.size() + 1, tags);
    FileLimits.ATTRIBUTES.check(values.getLength(), tags);
    EObject element =
        open.isEmpty() ? root(namespace, localName, tag) : child(namespace, localName, tag);
    if (element != null) {
      attributes.read(ElementKind.of(element), element, values);
    }
    if (open.size() == 1) {
      children.add(element);
    }
    open.add(element);
  }

  @Override
  public void endElement(String namespace, String localName, String tag) {
    tags.pass();
    open.remove(open.size() - 1);
    textReported = false;
  }

  @Override
  public void characters(char[] letters, int start, int length) {
    EObject parent = open.get(open.size() - 1);
    for (int at = start; at < start + length && parent != null && !textReported; at++) {
      if (letters[at] > ' ' && !Character.isSpaceChar(letters[at])) {
        String text = new String(letters, at, Math.min(LONGEST_QUOTE, start + length - at));
        String firstLine = text.lines().findFirst().orElse("").strip();
        unknowns.add(
            new UnknownContent(
                UnknownContent.Type.TEXT,
                parent,
                tags.lineOfText(),
                "",
                firstLine,
                Optional.empty()));
        textReported = true;
      }
    }
  }

  private EObject root(String namespace, String localName, String tag) {
    boolean named = ElementKind.NETWORK.tag().equals(localName);
    if (named && NetworkPackage.eNS_URI.equals(namespace)) {
      return network;
    }
    Matcher version = NAMESPACE.matcher(namespace);
    if (version.matches() && Integer.parseInt(version.group(1)) > 1) {
      throw new UnreadableException(
          line(),
          "this model has format version "
              + version.group(1)
              + ", which is newer than the version 1 that this Headroom reads. Install a newer Headroom.");
    }
    String expected = "<headroom:Network xmlns:headroom=\"" + NetworkPackage.eNS_URI + "\">";
    throw new UnreadableException(
        line(),
        named || version.matches()
            ? "the root element must be written " + expected + "."
            : "this is not a Headroom model: its root element is <"
                + tag
                + ">. 'headroom import' reads other formats.");
  }

  private EObject child(String namespace, String localName, String tag) {
    EObject parent = open.get(open.size() - 1);
    boolean ours = namespace.isEmpty() || NetworkPackage.eNS_URI.equals(namespace);
    ElementKind kind = ours && open.size() == 1 ? ElementKind.children().get(localName) : null;
    if (kind == null || (!kind.container().isMany() && network.eIsSet(kind.container()))) {
      if (parent != null) {
        String written = ours ? localName : tag;
        unknowns.add(
            new UnknownContent(
                UnknownContent.Type.ELEMENT, parent, line(), written, "", Optional.empty()));
      }
      return null;
    }
    EObject element = kind.create();
    if (network.eGet(kind.container()) instanceof InternalEList<?> list) {
      append(list, element);
    } else {
      network.eSet(kind.container(), element);
    }
    return element;
  }

  /** The kind of an element names the list that takes it. */
  @SuppressWarnings("unchecked")
  private static void append(InternalEList<?> list, EObject element) {
    ((InternalEList<EObject>) list).addUnique(element);
  }
}
