package org.headroom.model.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.headroom.model.network.DayProfile;
import org.headroom.model.network.Defaults;
import org.headroom.model.network.Link;
import org.headroom.model.network.LinkModule;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.Node;
import org.headroom.model.network.Sharing;
import org.headroom.model.network.Traffic;
import org.headroom.model.xml.Origin.Entry;
import org.xml.sax.Attributes;
import org.xml.sax.ext.DefaultHandler2;

/** Builds a network from the parser's events, and notes where each element stands. */
final class ModelBuilder extends DefaultHandler2 {
  private static final Pattern NAMESPACE = Pattern.compile("urn:headroom:network:(\\d{1,9})");
  private static final int LONGEST_QUOTE = 30;

  private final String name;
  private final SourceText source;
  private final TagScanner tags;
  private final Network network = NetworkFactory.eINSTANCE.createNetwork();
  private final List<Entry> children = new ArrayList<>();
  private final List<Stray> strays = new ArrayList<>();
  private final AttributeReader attributes;

  /** The open elements, outermost first; null for one that is not part of the model. */
  private final List<Entry> open = new ArrayList<>();

  private Entry root;
  private boolean selfClosing;
  private boolean textReported;

  ModelBuilder(String name, SourceText source) {
    this.name = name;
    this.source = source;
    this.tags = new TagScanner(source.text());
    this.attributes = new AttributeReader(source.text(), strays);
  }

  /** The line of the last tag that was read. */
  int line() {
    return tags.line();
  }

  Network finish() {
    attributes.resolveReferences(network);
    network.eAdapters().add(new Origin(name, source, root, children, strays));
    return network;
  }

  @Override
  public void startDTD(String element, String publicId, String systemId) {
    throw new Unreadable(
        tags.lineOfText(),
        "a Headroom model has no DOCTYPE, and entities are never read. Remove it if this is a model.");
  }

  @Override
  public void startElement(String namespace, String localName, String tag, Attributes values) {
    tags.next();
    selfClosing = tags.isSelfClosing();
    textReported = false;
    Limits.check(open.size() + 1, Limits.DEPTH, line(), "levels of nesting");
    Limits.check(values.getLength(), Limits.ATTRIBUTES, line(), "attributes in an element");
    EObject element =
        open.isEmpty() ? root(namespace, localName, tag) : child(namespace, localName, tag);
    Entry entry = element == null ? null : new Entry(element, line(), tags.start(), tags.end());
    if (entry != null) {
      attributes.read(entry, values);
    }
    open.add(entry);
  }

  @Override
  public void endElement(String namespace, String localName, String tag) {
    Entry entry = open.remove(open.size() - 1);
    if (!selfClosing) {
      tags.next();
      entry =
          entry == null
              ? null
              : new Entry(entry.element(), entry.line(), entry.start(), tags.end());
    }
    selfClosing = false;
    textReported = false;
    if (open.isEmpty()) {
      root = entry;
    } else if (entry != null) {
      children.add(entry);
    }
  }

  @Override
  public void characters(char[] letters, int start, int length) {
    Entry parent = open.get(open.size() - 1);
    for (int at = start; at < start + length && parent != null && !textReported; at++) {
      if (letters[at] > ' ' && !Character.isSpaceChar(letters[at])) {
        String text = new String(letters, at, Math.min(LONGEST_QUOTE, start + length - at));
        String firstLine = text.lines().findFirst().orElse("").strip();
        strays.add(
            new Stray(
                Stray.Type.TEXT,
                parent.element(),
                tags.lineOfText(),
                "",
                firstLine,
                Optional.empty()));
        textReported = true;
      }
    }
  }

  private EObject root(String namespace, String localName, String tag) {
    boolean named = Kind.NETWORK.tag().equals(localName);
    if (named && NetworkPackage.eNS_URI.equals(namespace)) {
      return network;
    }
    Matcher version = NAMESPACE.matcher(namespace);
    if (version.matches() && Integer.parseInt(version.group(1)) > 1) {
      throw new Unreadable(
          line(),
          "this model has format version "
              + version.group(1)
              + ", which is newer than the version 1 that this Headroom reads. Install a newer Headroom.");
    }
    String expected = "<headroom:Network xmlns:headroom=\"" + NetworkPackage.eNS_URI + "\">";
    throw new Unreadable(
        line(),
        named || version.matches()
            ? "the root element must be written " + expected + "."
            : "this is not a Headroom model: its root element is <"
                + tag
                + ">. 'headroom import' reads other formats.");
  }

  private EObject child(String namespace, String localName, String tag) {
    Entry parent = open.get(open.size() - 1);
    boolean ours = namespace.isEmpty() || NetworkPackage.eNS_URI.equals(namespace);
    Kind kind = ours && open.size() == 1 ? Kind.children().get(localName) : null;
    if (kind == null || (!kind.container().isMany() && network.eIsSet(kind.container()))) {
      if (parent != null) {
        String written = ours ? localName : tag;
        strays.add(
            new Stray(Stray.Type.ELEMENT, parent.element(), line(), written, "", Optional.empty()));
      }
      return null;
    }
    EObject element = kind.create();
    switch (kind) {
      case SHARING -> network.setSharing((Sharing) element);
      case DEFAULTS -> network.setDefaults((Defaults) element);
      case PROFILE -> network.getProfiles().add((DayProfile) element);
      case MODULE -> network.getModules().add((LinkModule) element);
      case NODE -> network.getNodes().add((Node) element);
      case LINK -> network.getLinks().add((Link) element);
      default -> network.getClasses().add((Traffic) element);
    }
    return element;
  }
}
