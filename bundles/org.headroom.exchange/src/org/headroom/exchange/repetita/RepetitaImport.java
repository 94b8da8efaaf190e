package org.headroom.exchange.repetita;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Coordinates;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.FreshIds;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.Twins;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Lines;
import org.headroom.exchange.input.Located;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;

/**
 * Reads graphs and demands. Both are directed, and name nodes by their position in the graph. A
 * file has sections: a keyword with a count, a line of titles, then that many rows.
 */
public final class RepetitaImport {
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  private final Draft draft;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final Coordinates coordinates = new Coordinates();
  private final FreshIds nodeIds = new FreshIds();
  private final FreshIds linkIds = new FreshIds();
  private final FreshIds demandIds = new FreshIds();
  private BigDecimal total = BigDecimal.ZERO;
  private boolean hasGraph;
  private boolean hasDemands;

  /** Reads into this draft. */
  public RepetitaImport(Draft draft) {
    this.draft = draft;
  }

  /** Reads a graph: labels become ids, and weights routing metrics. */
  public void graph(InputFile source) {
    if (hasGraph) {
      throw source.error("a second REPETITA graph. Import one network at a time.");
    }
    hasGraph = true;
    Lines.read(
        source,
        lines -> {
          section(lines, "NODES", "label x y", row -> addNode(row, lines));
          section(
              lines,
              "EDGES",
              "label src dest weight bw delay",
              row -> draft.attempt(() -> addLink(row, lines)));
          requireEnd(lines);
        });
    draft.read(
        source.name(),
        "REPETITA graph",
        Units.count(nodes.size(), "site", "sites"),
        Units.count(links.size(), "directed link", "directed links"));
    coordinates.apply(draft);
    Twins.pair(links, draft);
    draft.skipped("the links' delays");
  }

  /** Reads demands for the graph that was read, or else for the nodes of the model. */
  public void demands(InputFile source) {
    if (hasDemands) {
      throw source.error(
          "a second file of demands. Each is a whole traffic matrix: import one at a time.");
    }
    hasDemands = true;
    if (!hasGraph) {
      if (draft.network().getNodes().isEmpty()) {
        throw source.error("demands need their graph. Add its file, or name a model with --into.");
      }
      nodes.addAll(draft.network().getNodes());
      draft.assumed("the demands count nodes in the order in which the model lists them");
    }
    Lines.read(
        source,
        lines -> {
          Consumer<String[]> demand = row -> draft.attempt(() -> addDemand(row, lines));
          int count = section(lines, "DEMANDS", "label src dest bw", demand);
          requireEnd(lines);
          String sum = Numbers.shortest(total) + " " + unit() + " in all";
          draft.read(
              source.name(), "REPETITA demands", Units.count(count, "demand", "demands"), sum);
        });
    draft.assumed(
        "demands follow the shortest paths by weight, split equally over the next links at each hop");
  }

  /** Reads one section whose rows have these columns, and returns its count. */
  private static int section(
      Lines lines, String keyword, String columns, Consumer<String[]> reader) {
    String[] start = SPACES.split(lines.next());
    if (start.length != 2 || !keyword.equalsIgnoreCase(start[0]) || !start[1].matches("\\d{1,9}")) {
      throw lines.error(
          "%s and a count were expected here. Is the file cut short, or a count above wrong?",
          keyword);
    }
    int count = Integer.parseInt(start[1]);
    if (count > Limits.ELEMENTS) {
      throw lines.error("the count is above the limit of %s.", Units.count(Limits.ELEMENTS));
    }
    int width = columns.split(" ").length;
    lines.next();
    for (int k = 0; k < count; k++) {
      String[] row = SPACES.split(lines.next());
      if (row.length != width) {
        String found =
            row[0].isEmpty()
                ? "the file ends after " + k
                : "row " + (k + 1) + " has " + row.length + " values";
        throw lines.error("%s promises %s rows of %q, but %s.", keyword, count, columns, found);
      }
      reader.accept(row);
    }
    return count;
  }

  private static void requireEnd(Lines lines) {
    if (!lines.next().isEmpty()) {
      throw lines.error("there are more rows than the count above them says.");
    }
  }

  private void addNode(String[] row, Located line) {
    Node node = draft.node(unique(nodeIds, row[0]), row[0], line);
    coordinates.add(node, row[1], row[2], line);
    nodes.add(node);
  }

  private void addLink(String[] row, Located line) {
    String id = unique(linkIds, row[0]);
    Node from = node(row[1], line);
    Node to = node(row[2], line);
    if (from == to) {
      draft.skippedOne("links from a node to itself", id);
      return;
    }
    Link link = draft.link(id, from, to, rate(row[4], line), line);
    link.setMetric(Numbers.decimal("the weight", row[3], line));
    links.add(link);
  }

  private void addDemand(String[] row, Located line) {
    String id = unique(demandIds, row[0]);
    draft.flows(id, node(row[1], line), node(row[2], line), rate(row[3], line), line);
    total = total.add(new BigDecimal(row[3]));
  }

  private String unique(FreshIds ids, String label) {
    String id = ids.next(label);
    if (!id.equals(label)) {
      draft.note(ImportSummary.Section.CHANGED, "labels that repeat", label + " to " + id);
    }
    return id;
  }

  private Node node(String position, Located line) {
    if (!position.matches("\\d{1,9}") || Integer.parseInt(position) >= nodes.size()) {
      throw line.error("%q is no node: the graph has %s, counted from 0.", position, nodes.size());
    }
    return nodes.get(Integer.parseInt(position));
  }

  private Rate rate(String bandwidth, Located line) {
    return Numbers.rate("bw", Numbers.parse("bw", bandwidth, line), unit(), line);
  }

  private String unit() {
    Optional<String> given = draft.setting(Setting.UNIT);
    if (given.isEmpty()) {
      draft.assumed("bw is in kbit/s, as in the REPETITA data set (--unit)");
    }
    return given.orElse("kbit/s");
  }
}
