package org.headroom.exchange.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.FreshIds;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.Twins;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;

/** Reads a table of links. A row is one direction, unless the user or the row says duplex. */
final class LinkRows implements RowReader {

  /** The way back of a row's link; its capacity is null if it is the same. */
  private record Back(Rate capacity, Place place) {}

  private final Header header;
  private final Cells cells;
  private final FreshIds madeIds;
  private final Draft draft;
  private final UniqueIds ids = new UniqueIds();
  private final Set<Link> listed = new LinkedHashSet<>();
  private final List<Link> oneWay = new ArrayList<>();
  private final Map<Link, Back> duplex = new LinkedHashMap<>();

  /** What sets the twins, once all links are there. */
  private final List<Runnable> twins = new ArrayList<>();

  private final Map<String, String> newNodes = new HashMap<>();
  private final boolean nodesAreListed;

  LinkRows(Cells cells, FreshIds madeIds) {
    this.header = cells.header();
    this.cells = cells;
    this.madeIds = madeIds;
    this.draft = header.draft();
    this.nodesAreListed = !draft.network().getNodes().isEmpty();
    if (header.has(TableField.FROM) != header.has(TableField.TO)) {
      TableField lacking = header.has(TableField.TO) ? TableField.FROM : TableField.TO;
      throw header.error(
          "this table of links has no column %s. Name it with --column %s=HEADER.",
          lacking.title(), lacking.title());
    }
  }

  @Override
  public void read(Row row) {
    Node from = node(row, TableField.FROM);
    Node to = node(row, TableField.TO);
    if ((from == null) != (to == null)) {
      throw row.error("this link has only one end. Give both from and to.");
    }
    if (from == null
        && header.has(TableField.FROM)
        && !header.has(TableField.TWIN)
        && cells.text(row, TableField.CAPACITY).isEmpty()) {
      throw row.error("this row has neither ends nor a capacity. If it is a note, remove it.");
    }
    String name = cells.text(row, TableField.ID);
    if (name.isEmpty() && from != null) {
      name = madeIds.next(Names.ofLink(from, to));
    }
    Link link = draft.link(ids.require(name, row), row);
    listed.add(link);
    if (header.has(TableField.FROM)) {
      link.setFrom(from);
      link.setTo(to);
    }
    cells.copyAll(row, link, Set.of(TableField.CAPACITY));
    RatePair rates = RatePair.ofLink(cells, row);
    if (header.has(TableField.CAPACITY)) {
      link.setCapacity(rates.down());
    }
    if (header.has(TableField.TWIN)) {
      String twin = cells.text(row, TableField.TWIN);
      Place place = row.place();
      twins.add(
          () ->
              link.setTwin(twin.isEmpty() ? null : LinkNames.require("twin", twin, draft, place)));
    }
    boolean stated = isDuplex(row, link);
    boolean wanted = cells.isBlank(row, TableField.DUPLEX) && draft.isOn(Setting.BOTH_DIRECTIONS);
    if ((stated || wanted) && link.getFrom() != null) {
      duplex.put(link, new Back(rates.up(), row.place()));
    }
    // Unless a row says that it is both directions, an opposite row is its way back.
    if (!stated && !(wanted && rates.up() != null)) {
      oneWay.add(link);
    }
  }

  private boolean isDuplex(Row row, Link link) {
    String word = Names.fold(cells.text(row, TableField.DUPLEX));
    if (word.isEmpty() && cells.isBlank(row, TableField.DUPLEX)) {
      return draft.isOn(Setting.DUPLEX);
    }
    if (word.matches("(a|auto)?(half|halb)(duplex)?|hdx?")) {
      draft.warnOf(
          "half-duplex links get their whole capacity in each direction, though the two share it. Enter each direction's part",
          link.getId());
      return true;
    }
    return word.matches("(a|auto)?(full|voll)(duplex)?|fdx?|duplex|auto|both|twoway|bidirectional")
        || (!word.matches("simplex|oneway|unidirectional") && cells.flag(row, TableField.DUPLEX));
  }

  @Override
  public void finish() {
    twins.forEach(draft::attempt);
    if (!header.has(TableField.TWIN) && header.has(TableField.FROM)) {

      for (Link link : Twins.pair(oneWay, draft)) {
        if (!header.has(TableField.DUPLEX) && !duplex.containsKey(link)) {
          draft.assumedFor(
              "links that carry traffic one way only (--duplex adds the other)", link.getId());
        }
      }
    }
    Map<Link, Link> namedBy = new HashMap<>();
    draft.network().getLinks().forEach(link -> namedBy.put(link.getTwin(), link));
    duplex.forEach(
        (link, back) ->
            mirror(link, link.getTwin() == null ? namedBy.get(link) : link.getTwin(), back));
  }

  @Override
  public List<Link> listed() {
    // A table without ends only updates links.
    return header.has(TableField.FROM) ? List.copyOf(listed) : List.of();
  }

  private void mirror(Link link, Link known, Back back) {
    if (listed.contains(known)) {
      return;
    }
    Link twin = known;
    if (twin == null) {
      String id =
          header.has(TableField.ID)
              ? link.getId() + "_reverse"
              : Names.ofLink(link.getTo(), link.getFrom());
      twin = draft.newLink(id, link.getTo(), link.getFrom(), back.place);
      Twins.join(link, twin);
    }
    twin.setFrom(link.getTo());
    twin.setTo(link.getFrom());
    for (TableField field : header.fields()) {
      if (field != TableField.ID
          && link.eClass().getEStructuralFeature(field.title()) instanceof EAttribute attribute) {
        boolean own = field == TableField.CAPACITY && back.capacity != null;
        Cells.set(twin, attribute, own ? back.capacity : link.eGet(attribute));
      }
    }
    // With --duplex, the rows may be written either way round.
    if (!draft.isSet(Setting.DUPLEX)) {
      draft.markReturn(twin);
    }
  }

  private static String digits(String name) {
    return name.replaceAll("\\D+", " ").strip();
  }

  private Node node(Row row, TableField field) {
    String name = cells.text(row, field);
    if (name.isEmpty()) {
      return null;
    }
    Optional<Node> known = draft.nodes().find(name, row);
    if (known.isPresent()) {
      return known.get();
    }
    if (nodesAreListed) {
      draft.assumedFor("link ends that no site had as its name are new sites", name);
    }
    String alike = newNodes.putIfAbsent(Names.fold(name), name);
    // Between digits, punctuation tells names apart: olt1-10 is not olt11-0.
    if (alike != null && digits(name).equals(digits(alike))) {
      draft.warnOf(
          "names that differ only in accents or punctuation are distinct sites. If they are one, spell them alike",
          Message.quote(alike) + " and " + Message.quote(name));
    }
    return draft.node(name, name, row);
  }
}
