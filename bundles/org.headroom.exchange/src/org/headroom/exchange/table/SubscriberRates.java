package org.headroom.exchange.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.headroom.core.support.InputException;
import org.headroom.exchange.draft.Directions;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.draft.TrafficEach;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.network.Subscribers;
import org.headroom.model.quantity.Count;
import org.headroom.model.quantity.Rate;

/** Gives subscribers their access rate, traffic and radio rate, from their row and their plan. */
final class SubscriberRates {

  /** The attributes that are not copied as they stand. */
  static final Set<TableField> OWN =
      EnumSet.of(TableField.ACCESS_RATE, TableField.TRAFFIC_EACH, TableField.RADIO_RATE);

  private final Cells cells;
  private final Header header;
  private final PlanIndex plans;
  private final Draft draft;
  private final TrafficColumns usage;
  private final Map<Cells, TrafficColumns> planUsages = new HashMap<>();
  private final Map<String, RatePair> named = new HashMap<>();
  private final String file;
  private final boolean both;
  private final boolean upload;

  SubscriberRates(Cells cells) {
    this.cells = cells;
    this.header = cells.header();
    plans = header.known().plans();
    draft = header.draft();
    usage = new TrafficColumns(cells);
    file = header.file();
    both = draft.isOn(Setting.BOTH_DIRECTIONS);
    upload = draft.isOn(Setting.UPLOAD);
    usage.require(upload && usage.has(true));
    if (usage.isUnclear()) {
      decideWhoseTraffic();
    }
  }

  /** Fills in a row's class, and returns its class for the upload if both directions are asked. */
  Optional<Subscribers> apply(Row row, Subscribers subscribers) {
    PlanIndex.Plan plan = plan(row);
    RatePair rates = rates(row, plan);
    if (plan != null) {
      copyPlan(row, plan, subscribers);
    }
    boolean stated =
        header.isChosen(TableField.ACCESS_RATE)
            && !header.isChosen(TableField.UPLOAD_RATE)
            && header.has(TableField.UPLOAD_RATE);
    Rate rate = upload && rates.up() != null && !stated ? rates.up() : rates.down();
    if (rate != null || header.has(TableField.ACCESS_RATE)) {
      subscribers.setAccessRate(rate);
    }
    require(subscribers, row, plan);
    if (upload && rates.up() == null && header.says(TableField.ACCESS_RATE, Topic.DOWN)) {
      draft.warnOf(
          file + ": download rates stand in for upload rates (--column uploadRate=HEADER)",
          subscribers.getId());
    }
    boolean upTraffic = upload && (usage.has(true) || !usage.has(false));
    if (upload
        && !upTraffic
        && (usage.column(false).says(Topic.DOWN) || rates.up() != null)
        && !header.isChosen(TableField.TRAFFIC_EACH)) {
      draft.warn(
          "%s: %q is taken as the traffic of the upload (--column uploadTraffic=HEADER)",
          file, usage.column(false).typed());
    }
    setTraffic(row, subscribers, plan, upTraffic);
    RatePair radio = RatePair.read(cells, row, TableField.RADIO_RATE, TableField.UPLOAD_RADIO_RATE);
    if (header.has(TableField.RADIO_RATE)) {
      subscribers.setRadioRate(SectorBuilder.radio(radio, upload));
    }
    if (subscribers.getTrafficEach() == null
        && usage.has(upTraffic)
        && !TrafficEach.isGiven(draft)) {
      throw row.error(
          "this row has no trafficEach. Fill it in, or give --traffic-each or --placeholder-traffic.");
    }
    TrafficEach.complete(subscribers, draft, row.place());
    if (!both) {
      return Optional.empty();
    }
    Subscribers back = Directions.upload(subscribers, rates.up(), draft, row.place());
    setTraffic(row, back, plan, true);
    if (header.has(TableField.RADIO_RATE)) {
      back.setRadioRate(SectorBuilder.radio(radio, true));
    }
    TrafficEach.completeUpload(back, subscribers, draft);
    return Optional.of(back);
  }

  private void setTraffic(Row row, Subscribers subscribers, PlanIndex.Plan plan, boolean up) {
    Rate each =
        usage.each(row, up, subscribers.getCount() == null ? 1 : subscribers.getCount().intValue());
    if (each == null && plan != null) {
      each = planUsages.computeIfAbsent(plan.cells(), TrafficColumns::new).each(plan.row(), up, 1);
    }
    if (each != null || usage.has(up)) {
      subscribers.setTrafficEach(each);
    }
  }

  private void copyPlan(Row row, PlanIndex.Plan plan, Subscribers subscribers) {
    for (TableField field : plan.cells().header().fields()) {
      if (field != TableField.ID
          && !OWN.contains(field)
          && cells.isBlank(row, field)
          && !plan.cells().isBlank(plan.row(), field)) {
        plan.cells().copy(plan.row(), subscribers, field);
      }
    }
  }

  private void require(Subscribers subscribers, Row row, PlanIndex.Plan plan) {
    if (subscribers.getAccessRate() != null) {
      return;
    }
    if (cells.isBlank(row, TableField.PLAN)) {
      boolean hasColumn = header.hasAny(TableField.ACCESS_RATE, TableField.PLAN);
      throw ClassRows.lacking(TableField.ACCESS_RATE, subscribers, hasColumn, row);
    }
    String name = cells.text(row, TableField.PLAN);
    String advice = "shows no speed. Add a table of plans with their speeds";
    if (plan != null) {
      advice = "has no speed in " + plan.row().place() + ". Fill it in";
    } else if (!plans.isEmpty()) {
      advice = "is not in the table of plans. Add it there";
    } else if (RateText.inName(name, true).isPresent()) {
      advice =
          "shows a number without a unit. Give --unit if that is its speed, or add a table of plans";
    }
    String filter = header.column(TableField.PLAN).typed() + "!=" + name;
    throw row.error(
        "the plan %q %s, or leave these rows out with --where %o.", name, advice, filter);
  }

  /** The row's plan, or null. */
  private PlanIndex.Plan plan(Row row) {
    TableField field = header.has(TableField.PLAN) ? TableField.PLAN : TableField.ACCESS_RATE;
    PlanIndex.Plan plan = plans.find(cells.text(row, field)).orElse(null);
    for (PlanIndex.Plan same = plan; same != null; same = same.rival()) {
      if (same != plan && !same.rates().equals(plan.rates())) {
        throw plan.row()
            .error("this plan is also in line %s, with other speeds.", same.row().line());
      }
    }
    return plan;
  }

  /** The row's own rates, else its plan's, else those that the plan's name shows. */
  private RatePair rates(Row row, PlanIndex.Plan plan) {
    if (!header.has(TableField.PLAN) && plan != null) {
      return plan.rates().withUp(cells, row, TableField.UPLOAD_RATE);
    }
    boolean name =
        !header.has(TableField.PLAN)
            && header.says(TableField.ACCESS_RATE, Topic.PLAN)
            && inName(row, TableField.ACCESS_RATE).down() != null;
    RatePair own =
        name
            ? inName(row, TableField.ACCESS_RATE).withUp(cells, row, TableField.UPLOAD_RATE)
            : RatePair.read(cells, row, TableField.ACCESS_RATE, TableField.UPLOAD_RATE);
    if (own.down() != null && (own.up() != null || !(both || upload))) {
      return own;
    }
    return own.or(plan == null ? inName(row, TableField.PLAN) : plan.rates());
  }

  private RatePair inName(Row row, TableField field) {
    String name = cells.text(row, field);
    RatePair rates = named.get(name);
    if (rates == null) {
      boolean worded =
          header.has(field) && (field == TableField.PLAN || CellShape.of(name) == CellShape.TEXT);
      rates = worded ? parse(name, field, row.place()) : RatePair.NONE;
      if (named.size() < Cells.MOST_REMEMBERED) {
        named.put(name, rates);
      }
    }
    return rates;
  }

  private RatePair parse(String name, TableField field, Place place) {
    boolean unit = !header.column(field).unit().isEmpty() || draft.isSet(Setting.UNIT);
    RateText.Pair text = RateText.inName(name, unit).orElse(null);
    if (text == null) {
      return RatePair.NONE;
    }
    Rate first = rate(text.first(), field, place);
    if (first.value() == 0) {
      return RatePair.NONE;
    }
    Rate second = text.second().isEmpty() ? null : rate(text.second(), field, place);
    RatePair rates =
        second != null && second.value() > first.value()
            ? new RatePair(second, first)
            : new RatePair(first, second);
    draft.warnOf(
        file + ": speeds were read from the names of plans. A table of plans would settle them",
        Message.quote(name) + " as " + rates.down());
    return rates;
  }

  private Rate rate(String text, TableField field, Place place) {
    String stated = header.column(field).unit();
    String unit =
        text.contains(" ")
            ? ""
            : " " + (stated.isEmpty() ? draft.setting(Setting.UNIT).orElseThrow() : stated);
    return Numbers.valid("the plan's speed", Rate.of(text + unit), place);
  }

  /** No subscriber uses half her plan on average, so such a figure is that of her whole row. */
  private void decideWhoseTraffic() {
    int heavy = 0;
    int rows = 0;
    boolean impossible = false;
    for (Row row : header.table().head()) {
      try {
        if (row.line() > header.line()
            && cells.quantity(row, TableField.COUNT) instanceof Count count
            && count.intValue() > 1) {
          Rate each = usage.each(row, false, 1);
          Rate plan = rates(row, plan(row)).down();
          rows += each == null || plan == null ? 0 : 1;
          heavy += each == null || plan == null || each.value() < plan.value() / 2 ? 0 : 1;
          impossible |= each != null && plan != null && each.value() > plan.value();
        }
      } catch (InputException e) {
        // The row is named when it is read.
        continue;
      }
    }
    boolean total = impossible || (heavy > 0 && 2 * heavy >= rows);
    String title = usage.column(false).typed();
    if (total) {
      usage.takeAsTotal();
    }
    draft.warn(
        "%s: %q is taken as the traffic of %s. Settle it with --column %o or %o.",
        file,
        title,
        total
            ? "all the subscribers of a row, as it is too much for one"
            : "one subscriber, not of all in its row",
        "totalTraffic=" + title,
        "trafficEach=" + title);
  }
}
