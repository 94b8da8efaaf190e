package org.headroom.exchange.repetita;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Coordinates;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.FreshIds;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.Twins;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Place;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;

/** Reads graphs and demands. Both are directed, and name nodes by their position in the graph. */
public final class RepetitaImport {
  private final Draft draft;
  private final List<Node> nodes = new ArrayList<>();
  private boolean hasGraph;
  private boolean hasDemands;

  /** Reads into this draft. */
  public RepetitaImport(Draft draft) {
    this.draft = draft;
  }

  /** Reads a graph: labels become ids, and weights routing metrics. */
  public void graph(InputFile source) {
    if (hasGraph) {
      throw source.at(0).error("a second REPETITA graph. Import one network at a time.");
    }
    hasGraph = true;
    Coordinates coordinates = new Coordinates();
    FreshIds nodeIds = new FreshIds();
    FreshIds linkIds = new FreshIds();
    List<Link> links = new ArrayList<>();
    Sections.read(
        source,
        file -> {
          file.section(
              "NODES",
              "label x y",
              (row, place) -> {
                Node node = draft.node(unique(nodeIds, row[0]), row[0], place);
                coordinates.add(node, row[1], row[2], place);
                nodes.add(node);
              });
          file.section(
              "EDGES",
              "label src dest weight bw delay",
              (row, place) ->
                  draft
                      .badRows()
                      .attempt(
                          () -> edge(row, unique(linkIds, row[0]), place).ifPresent(links::add)));
        });
    draft
        .summary()
        .read(
            source.name(),
            "REPETITA graph",
            Units.count(nodes.size(), "site", "sites"),
            Units.count(links.size(), "directed link", "directed links"));
    coordinates.apply(draft.summary());
    Twins.pair(links, draft);
    draft.summary().skipped("the links' delays");
  }

  /** Reads demands for the graph that was read, or else for the nodes of the model. */
  public void demands(InputFile source) {
    if (hasDemands) {
      throw source
          .at(0)
          .error("a second file of demands. Each is a whole traffic matrix: import one at a time.");
    }
    hasDemands = true;
    if (!hasGraph) {
      if (draft.network().getNodes().isEmpty()) {
        throw source
            .at(0)
            .error("demands need their graph. Add its file, or name a model with --into.");
      }
      nodes.addAll(draft.network().getNodes());
      draft.summary().assumed("the demands count nodes in the order in which the model lists them");
    }
    FreshIds ids = new FreshIds();
    BigDecimal[] total = {BigDecimal.ZERO};
    Sections.read(
        source,
        file -> {
          int count =
              file.section(
                  "DEMANDS",
                  "label src dest bw",
                  (row, place) ->
                      draft
                          .badRows()
                          .attempt(
                              () -> {
                                draft.flows(
                                    unique(ids, row[0]),
                                    node(row[1], place),
                                    node(row[2], place),
                                    rate(row[3], place),
                                    place);
                                total[0] = total[0].add(new BigDecimal(row[3]));
                              }));
          draft
              .summary()
              .read(
                  source.name(),
                  "REPETITA demands",
                  Units.count(count, "demand", "demands"),
                  Numbers.shortest(total[0]) + " " + unit() + " in all");
        });
    draft
        .summary()
        .assumed(
            "demands follow the shortest paths by weight, split equally over the next links at each hop");
  }

  private Optional<Link> edge(String[] row, String id, Place place) {
    Node from = node(row[1], place);
    Node to = node(row[2], place);
    if (from == to) {
      draft.summary().skipped("links from a node to itself", id);
      return Optional.empty();
    }
    Link link = draft.link(id, from, to, rate(row[4], place), place);
    link.setMetric(Numbers.decimal("the weight", row[3], place));
    return Optional.of(link);
  }

  private String unique(FreshIds ids, String label) {
    String id = ids.next(label);
    if (!id.equals(label)) {
      draft
          .summary()
          .count(ImportSummary.Section.CHANGED, "labels that repeat", label + " to " + id);
    }
    return id;
  }

  private Node node(String position, Place place) {
    if (!position.matches("\\d{1,9}") || Integer.parseInt(position) >= nodes.size()) {
      throw place.error(
          Place.quote(position)
              + " is no node: the graph has "
              + nodes.size()
              + ", counted from 0.");
    }
    return nodes.get(Integer.parseInt(position));
  }

  private Rate rate(String bandwidth, Place place) {
    return Numbers.rate("bw", Numbers.parse("bw", bandwidth, place), unit(), place);
  }

  private String unit() {
    Optional<String> given = draft.setting(Setting.UNIT);
    if (given.isEmpty()) {
      draft.summary().assumed("bw is in kbit/s, as in the REPETITA data set (--unit)");
    }
    return given.orElse("kbit/s");
  }
}
