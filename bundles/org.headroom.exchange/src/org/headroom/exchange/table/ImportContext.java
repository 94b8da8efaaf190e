package org.headroom.exchange.table;

import java.util.List;
import org.headroom.exchange.draft.Draft;
import org.headroom.model.network.Subscribers;

/** What the other files of an import, and the model that it updates, tell about a table's cells. */
record ImportContext(Draft draft, PlanIndex plans, SubscriberKeys keys, List<InputTable> tables) {
  boolean hasSites() {
    return !draft.network().getNodes().isEmpty();
  }

  boolean hasSubscribers() {
    return draft.network().getClasses().stream().anyMatch(Subscribers.class::isInstance);
  }

  /** The share of a column's cells that name a site. */
  double sites(InputColumn column) {
    return hasSites() ? column.share(draft.nodes()::knows) : 0;
  }

  double plans(InputColumn column) {
    return plans.isEmpty() ? 0 : column.share(name -> plans.find(name).isPresent());
  }

  double classes(InputColumn column) {
    return column.share(id -> draft.findClass(id).isPresent());
  }

  /** The share of a column's cells that are ids of the model's links, or groups of this kind. */
  double elements(InputColumn column, TableKind kind) {
    return kind == TableKind.LINKS
        ? column.share(id -> draft.findLink(id).isPresent())
        : column.share(id -> draft.findClass(id).filter(kind.type()::isInstance).isPresent());
  }

  double profiles(InputColumn column) {
    return column.share(id -> draft.findProfile(id).isPresent());
  }

  /** The share of a column's cells that the first rows of another table hold too. */
  double elsewhere(InputColumn column, InputTable own) {
    return column.share(
        text -> tables.stream().anyMatch(table -> table != own && table.mentions(text)));
  }

  /** Whether the model has subscribers whose ids an import made, for want of a column. */
  boolean hasMadeIds() {
    return draft.network().getClasses().stream()
        .anyMatch(each -> String.valueOf(each.getId()).endsWith("_subscribers"));
  }
}
