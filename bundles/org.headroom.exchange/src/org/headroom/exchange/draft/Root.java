package org.headroom.exchange.draft;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.headroom.core.support.InputException;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.input.Place;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;

/** Connects subscribers, of whom only the site is known, to the node where their traffic enters. */
public final class Root {
  private static final int MOST_NAMED = 10;

  private final Draft draft;
  private Node node;
  private boolean upload;
  private boolean guessed;
  private InputException failure;

  /** Finds the root when it is first needed. */
  public Root(Draft draft) {
    this.draft = draft;
  }

  /** Uses a root that the files gave. */
  public Root(Draft draft, Node node) {
    this.draft = draft;
    this.node = node;
    this.upload = draft.isOn(Setting.UPLOAD);
  }

  /** The root: the one asked for, else the only one that the model allows. */
  public Node node(Place place) {
    if (failure != null) {
      throw failure;
    }
    if (node == null) {
      upload = draft.isOn(Setting.UPLOAD);
      Place file = Place.of(place.file());
      try {
        Optional<String> named = draft.setting(Setting.ROOT);
        node =
            named.isPresent() ? draft.nodes().require("--root", named.get(), file) : implied(file);
      } catch (InputException e) {
        // Every row would find the same.
        failure = e;
        throw e;
      }
    }
    return node;
  }

  /** Routes a class between the root and its site. */
  public void connect(Traffic traffic, Node site, Place place) {
    Node root = node(place);
    Ends.set(traffic, upload ? site : root, upload ? root : site);
  }

  private Node implied(Place file) {
    Set<Node> candidates = new LinkedHashSet<>();
    for (Traffic traffic : draft.network().getClasses()) {
      if (!(traffic instanceof Flows) && !Directions.isUpload(traffic, draft)) {
        candidates.add(upload ? Ends.to(traffic) : Ends.from(traffic));
      }
    }
    candidates.remove(null);
    String reason = "as for the model's other users";
    if (candidates.isEmpty()) {
      List<Link> links =
          draft.network().getLinks().stream().filter(link -> !draft.isReturn(link)).toList();
      // Where the ways back were made, the listed links are the download's.
      boolean towards = upload && links.size() == draft.network().getLinks().size();
      links.forEach(link -> candidates.add(towards ? link.getTo() : link.getFrom()));
      links.forEach(link -> candidates.remove(towards ? link.getFrom() : link.getTo()));
      candidates.remove(null);
      guessed = true;
      reason = "as all links lead " + (towards ? "towards" : "away from") + " it";
    }
    if (candidates.size() != 1) {
      throw file.error(
          "the file gives each subscriber's site, but not where their traffic enters the network.%s Name that site with --root.%s",
          rivals(candidates), reversed());
    }
    Node root = candidates.iterator().next();
    draft.assumed("the root is %s, %s (--root)", root.getId(), reason);
    return root;
  }

  /** Notes that a class is left out as it is at the root, which is doubtful if that was guessed. */
  public void warnIfGuessed(String id) {
    if (guessed) {
      String what =
          "subscribers at %q are left out, as it is taken as the root (--root; links that are written towards the root need --duplex)";
      draft.warnOf(Message.of(what, node.getId()), id);
    }
  }

  /** Advice for links that are written from each site to its parent. */
  private String reversed() {
    Set<Node> ends = new LinkedHashSet<>();
    draft.network().getLinks().forEach(link -> ends.add(link.getTo()));
    draft.network().getLinks().forEach(link -> ends.remove(link.getFrom()));
    ends.remove(null);
    return ends.size() != 1 || upload
        ? ""
        : " All links lead towards "
            + Message.quote(ends.iterator().next().getId())
            + ": if that is it, give --duplex too.";
  }

  /** A slip in a name cuts a network in two, each with a root of its own. */
  private String rivals(Set<Node> candidates) {
    if (candidates.isEmpty()) {
      return "";
    }
    List<String> ids = candidates.stream().limit(MOST_NAMED).map(Node::getId).toList();
    StringBuilder text = new StringBuilder(" It could be ");
    text.append(String.join(" or ", ids.stream().map(Message::quote).toList()));
    text.append(candidates.size() > ids.size() ? " or others." : ".");
    for (String id : ids) {
      Optional<String> other = draft.nodes().nearest(id);
      other.ifPresent(meant -> text.append(Message.of(" Is %q a slip for %q?", id, meant)));
    }
    return text.toString();
  }
}
