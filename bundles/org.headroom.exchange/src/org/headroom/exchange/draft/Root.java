package org.headroom.exchange.draft;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.headroom.exchange.input.Place;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;

/** Connects subscribers, of whom only the site is known, to the node where their traffic enters. */
public final class Root {
  private final Draft draft;
  private Node node;
  private boolean upload;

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
    if (node == null) {
      upload = draft.isOn(Setting.UPLOAD);
      Place file = new Place(place.file(), 0);
      node =
          draft
              .setting(Setting.ROOT)
              .map(name -> draft.nodes().require("--root", name, file))
              .orElseGet(() -> implied(file));
    }
    return node;
  }

  /** Routes a class between the root and its site. */
  public void connect(Traffic traffic, Node site, Place place) {
    Node root = node(place);
    Ends.set(traffic, upload ? site : root, upload ? root : site);
  }

  private Node implied(Place file) {
    Set<Node> candidates = new HashSet<>();
    for (Traffic traffic : draft.network().getClasses()) {
      if (!(traffic instanceof Flows)) {
        candidates.add(upload ? Ends.to(traffic) : Ends.from(traffic));
      }
    }
    candidates.remove(null);
    String reason = "as for the model's other users";
    if (candidates.isEmpty()) {
      List<Link> links = draft.network().getLinks();
      links.forEach(link -> candidates.add(upload ? link.getTo() : link.getFrom()));
      links.forEach(link -> candidates.remove(upload ? link.getFrom() : link.getTo()));
      candidates.remove(null);
      reason = "as all links lead " + (upload ? "towards" : "away from") + " it";
    }
    if (candidates.size() != 1) {
      throw file.error(
          "the file gives each subscriber's site, but not where their traffic enters the network."
              + " Name that node with --root.");
    }
    Node root = candidates.iterator().next();
    draft.summary().assumed("the root is " + root.getId() + ", " + reason + " (--root)");
    return root;
  }
}
