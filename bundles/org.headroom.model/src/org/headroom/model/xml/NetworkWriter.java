package org.headroom.model.xml;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.xml.Origin.Entry;

/**
 * Writes a network as the text that it was read from, plus the edits made since. Comments above an
 * element move with it and outlive it; a comment after it on its line is a part of it.
 */
public final class NetworkWriter {
  private static final byte[] BLANK =
      ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<headroom:Network xmlns:headroom=\""
              + NetworkPackage.eNS_URI
              + "\">\n</headroom:Network>\n")
          .getBytes(StandardCharsets.UTF_8);
  private static final Pattern COMMENT_BESIDE = Pattern.compile("[ \t]*+<!--.*?-->");

  private final Network network;
  private final Origin origin;
  private final String text;
  private final String lineEnd;
  private final StartTag rootTag;
  private final String newLine;
  private final TagWriter tags;
  private final Writer out;

  /** The next element to write from each of the network's features, in the file's usual order. */
  private final Map<EReference, Queue> queues = new LinkedHashMap<>();

  private NetworkWriter(Network network, Origin origin, Writer out) {
    this.network = network;
    this.origin = origin;
    this.out = out;
    text = origin.source().text();
    lineEnd = origin.source().lineEnd();
    rootTag = StartTag.at(text, origin.root().start());
    newLine = lineEnd + indent();
    tags = new TagWriter(network, origin);
    for (EReference feature : ElementKind.containers()) {
      Object value = network.eGet(feature);
      queues.put(
          feature,
          new Queue(value instanceof List<?> list ? list : Stream.ofNullable(value).toList()));
    }
  }

  /** Writes and flushes, in the encoding of the file that the network was read from, or UTF-8. */
  public static void write(Network network, OutputStream bytes) throws IOException {
    Origin origin =
        Origin.of(network)
            .or(() -> Origin.of(NetworkReader.read(SourceText.decode(BLANK), "")))
            .orElseThrow();
    Writer out = new BufferedWriter(new LimitedOutput(bytes, origin.source().charset()), 1 << 16);
    if (origin.source().marked()) {
      out.write(SourceText.MARK);
    }
    new NetworkWriter(network, origin, out).writeDocument();
    out.flush();
  }

  private void writeDocument() throws IOException {
    Entry root = origin.root();
    copy(0, root.start());
    String tag = tags.updated(network, root.start(), rootTag);
    if (rootTag.end() == root.end() && !network.eContents().isEmpty()) {
      out.write(tag.substring(0, tag.length() - "/>".length()) + ">");
      writeChildren();
      out.write(lineEnd + "</" + text.substring(root.start() + 1, rootTag.nameEnd()) + ">");
    } else {
      out.write(tag);
      writeChildren();
    }
    copy(startOfLead(origin.children().size()), text.length());
  }

  /** Each place where the file had a node goes to the model's next old node, and so on. */
  private void writeChildren() throws IOException {
    Set<EReference> placed = new HashSet<>();
    origin.children().stream()
        .filter(entry -> entry.element().eContainer() == network)
        .forEach(entry -> placed.add(entry.element().eContainmentFeature()));
    for (int place = 0; place < origin.children().size(); place++) {
      Entry entry = origin.children().get(place);
      if (entry.element().eContainer() != network) {
        out.write(text.substring(startOfLead(place), entry.start()).stripTrailing());
        continue;
      }
      EReference feature = entry.element().eContainmentFeature();
      for (Map.Entry<EReference, Queue> waiting : queues.entrySet()) {
        if (waiting.getKey() == feature) {
          break;
        }
        if (!placed.contains(waiting.getKey())) {
          writeCreated(waiting.getValue());
        }
      }
      Queue queue = queues.get(feature);
      writeCreated(queue);
      writeOld(origin.entry(queue.take()).orElseThrow());
      writeCreated(queue);
    }
    for (Queue queue : queues.values()) {
      writeCreated(queue);
    }
  }

  private void writeCreated(Queue queue) throws IOException {
    while (queue.peek().filter(next -> origin.entry(next).isEmpty()).isPresent()) {
      out.write(newLine);
      out.write(tags.created(queue.take()));
    }
  }

  private void writeOld(Entry entry) throws IOException {
    int place =
        Collections.binarySearch(origin.children(), entry, Comparator.comparingInt(Entry::start));
    StartTag tag = StartTag.at(text, entry.start());
    copy(startOfLead(place), entry.start());
    out.write(tags.updated(entry.element(), entry.start(), tag));
    copy(tag.end(), startOfLead(place + 1));
  }

  /** Where the space and comments above a child start. */
  private int startOfLead(int place) {
    if (place == 0) {
      return rootTag.end();
    }
    int end = origin.children().get(place - 1).end();
    Matcher comment = COMMENT_BESIDE.matcher(text).region(end, text.length());
    return comment.lookingAt() ? comment.end() : end;
  }

  /** That of the first child, or two spaces. */
  private String indent() {
    if (origin.children().isEmpty()) {
      return "  ";
    }
    int end = origin.children().get(0).start();
    int start = end;
    while (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t') {
      start--;
    }
    return text.substring(start, end);
  }

  private void copy(int start, int end) throws IOException {
    out.write(text, start, end - start);
  }

  /** The elements of one feature that are still to be written. */
  private static final class Queue {
    private final List<?> elements;
    private int next;

    Queue(List<?> elements) {
      this.elements = elements;
    }

    Optional<EObject> peek() {
      return next < elements.size() ? Optional.of((EObject) elements.get(next)) : Optional.empty();
    }

    EObject take() {
      return (EObject) elements.get(next++);
    }
  }
}
