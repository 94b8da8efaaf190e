package org.headroom.exchange.sndlib;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Coordinates;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.FreshIds;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.Twins;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.sndlib.NativeFile.Entry;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;

/** The SNDlib files of one import. A file without links is a matrix, and replaces the demands. */
public final class SndlibFiles {
  private static final int FIRST_MODULE = 7;

  private final Draft draft;
  private final FreshIds linkIds = new FreshIds();
  private NativeFile network;
  private NativeFile matrix;

  /** Reads into this draft. */
  public SndlibFiles(Draft draft) {
    this.draft = draft;
  }

  /** Reads a file, and leaves the model alone for now. */
  public void add(InputFile source) {
    NativeFile file = NativeFile.read(source);
    boolean hasLinks = !file.section("LINKS").isEmpty();
    if ((hasLinks ? network : matrix) != null) {
      throw source.error(
          "a second SNDlib %s. Import one at a time.", hasLinks ? "network" : "matrix");
    }
    network = hasLinks ? file : network;
    matrix = hasLinks ? matrix : file;
    draft.read(
        source.name(),
        "SNDlib",
        Units.count(file.section("NODES").size(), "site", "sites"),
        Units.count(file.section("LINKS").size(), "link", "links"),
        Units.count(file.section("DEMANDS").size(), "demand", "demands"));
  }

  /** Adds the nodes and links. */
  public void topology() {
    if (network == null) {
      return;
    }
    addNodes(network);
    String unit = unit(network);
    List<Entry> links = network.section("LINKS");
    links.forEach(entry -> linkIds.reserve(entry.word(0)));
    links.forEach(entry -> draft.attempt(() -> addLink(entry, unit)));
    draft.assumed("each link is full duplex: two links of its capacity, one each way");
    draft.skipped("costs, modules, limits on hops and admissible paths");
  }

  /** Adds the demands, once the model has its nodes. */
  public void traffic() {
    NativeFile file = matrix == null ? network : matrix;
    if (file == null) {
      return;
    }
    if (draft.network().getNodes().isEmpty()) {
      addNodes(file);
    }
    if (network != null && file != network) {
      draft.skipped("the demands of %s, which the matrix replaces", network.source().name());
    }
    String unit = unit(file);
    file.section("DEMANDS").forEach(entry -> draft.attempt(() -> addDemand(entry, unit)));
    draft.assumed("each demand flows from its source to its target only, by the fewest hops");
  }

  private void addNodes(NativeFile file) {
    Coordinates coordinates = new Coordinates();
    for (Entry entry : file.section("NODES")) {
      Node node = draft.node(entry.word(0), entry.word(0), entry);
      if (entry.words().size() > 2) {
        draft.attempt(() -> coordinates.add(node, entry.word(1), entry.word(2), entry));
      }
    }
    coordinates.apply(draft);
  }

  private void addLink(Entry entry, String unit) {
    entry.require(
        FIRST_MODULE, "id ( source target ) capacity cost routing_cost setup_cost ( modules )");
    Node from = node(entry, 1);
    Node to = node(entry, 2);
    Rate capacity = capacity(entry, unit);
    Link link = draft.link(entry.word(0), from, to, capacity, entry);
    Twins.join(link, draft.link(linkIds.next(entry.word(0) + "_back"), to, from, capacity, entry));
  }

  /** Most instances are design problems, in which nothing is installed yet. */
  private Rate capacity(Entry entry, String unit) {
    Rate installed = Numbers.rate("the capacity", number(entry, 3), unit, entry);
    if (installed.value() > 0) {
      return installed;
    }
    List<Rate> modules = new ArrayList<>();
    for (int k = FIRST_MODULE; k < entry.words().size(); k += 2) {
      modules.add(Numbers.rate("the module", number(entry, k), unit, entry));
    }
    if (modules.isEmpty() || draft.rate(Setting.DEFAULT_CAPACITY).isPresent()) {
      return null;
    }
    draft.warnOf(
        "links with no installed capacity have their smallest module (--default-capacity)",
        entry.word(0));
    return modules.stream().min(Comparator.comparingDouble(Rate::value)).orElseThrow();
  }

  private void addDemand(Entry entry, String unit) {
    entry.require(6, "id ( source target ) routing_unit value max_path_length");
    if (number(entry, 3).compareTo(BigDecimal.ONE) != 0) {
      draft.assumedFor("a demand's traffic is its value times its routing unit", entry.word(0));
    }
    Rate traffic =
        Numbers.rate("the demand", number(entry, 3).multiply(number(entry, 4)), unit, entry);
    draft.flows(entry.word(0), node(entry, 1), node(entry, 2), traffic, entry);
  }

  private Node node(Entry entry, int index) {
    return draft.nodes().require("the end", entry.word(index), entry);
  }

  private static BigDecimal number(Entry entry, int index) {
    return Numbers.parse("the value", entry.word(index), entry);
  }

  private String unit(NativeFile file) {
    if (file.unit().isPresent()) {
      return file.unit().orElseThrow();
    }
    Optional<String> ofMatrix = matrix == null ? Optional.empty() : matrix.unit();
    String unit = draft.setting(Setting.UNIT).or(() -> ofMatrix).orElse(null);
    if (unit == null) {
      throw file.source()
          .error("the file states no unit. Give it with --unit, as in --unit Mbit/s.");
    }
    draft.assumed("%s is in %s (--unit)", file.source().name(), unit);
    return unit;
  }
}
