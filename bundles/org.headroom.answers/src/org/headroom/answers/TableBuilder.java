package org.headroom.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.headroom.core.Link;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;

/** Describes a {@link Table} by what each column says about an item of type R. */
public final class TableBuilder<R> {
  private final String title;
  private final int rows;
  private final IntFunction<R> item;
  private final List<Column> columns = new ArrayList<>();
  private String caption = "";
  private Function<R, List<Subject>> subjects = row -> List.of();
  private Function<R, Tone> tones = row -> Tone.PLAIN;
  private Table.Extent extent = Table.Extent.FIRST_ROWS;
  private boolean details;

  TableBuilder(String title, int rows, IntFunction<R> item) {
    this.title = title;
    this.rows = rows;
    this.item = item;
  }

  /** Says how to read the table. */
  public TableBuilder<R> caption(String sentences) {
    caption = sentences.strip();
    return this;
  }

  /** Says how much of it belongs on paper. */
  public TableBuilder<R> extent(Table.Extent shown) {
    extent = shown;
    return this;
  }

  /** Names the model element that a row is about. */
  public TableBuilder<R> about(Function<R, Subject> subject) {
    return aboutAll(subject.andThen(List::of));
  }

  /** Names the model elements that a row is about. */
  public TableBuilder<R> aboutAll(Function<R, List<Subject>> all) {
    subjects = all;
    return this;
  }

  /** Marks the rows that need attention. */
  public TableBuilder<R> toned(Function<R, Tone> tone) {
    tones = tone;
    return this;
  }

  /** Says whether the columns that follow are details, which paper has no room for. */
  public TableBuilder<R> details(boolean following) {
    details = following;
    return this;
  }

  /** Adds a column of text. */
  public TableBuilder<R> text(String heading, String help, Function<R, String> text) {
    return status(heading, help, text, row -> Tone.PLAIN);
  }

  /** Adds a column of text in a tone. */
  public TableBuilder<R> status(
      String heading, String help, Function<R, String> text, Function<R, Tone> tone) {
    columns.add(
        new Column(heading, help, false, details, cells(text), Optional.empty(), cells(tone)));
    return this;
  }

  /** Adds a column of verdicts, which sort from worst to best. It is empty without a target. */
  public TableBuilder<R> verdict(String heading, Function<R, Verdict> verdict) {
    ToDoubleFunction<R> key =
        row -> verdict.apply(row) == Verdict.NO_TARGET ? Double.NaN : -verdict.apply(row).ordinal();
    return keyed(
        heading,
        Words.VERDICT_HELP,
        false,
        key,
        verdict.andThen(Words::verdict),
        verdict.andThen(Tone::of));
  }

  /** Adds a column of numbers, where NaN is an empty cell. */
  public TableBuilder<R> number(
      String heading, String help, ToDoubleFunction<R> value, DoubleFunction<String> format) {
    return figure(heading, help, value, row -> format.apply(value.applyAsDouble(row)));
  }

  /** Adds a column of loads, in which that of a sector is called airtime. */
  public TableBuilder<R> load(
      String heading, String help, Function<R, Link> link, ToDoubleFunction<R> load) {
    return figure(
        heading,
        help,
        load,
        row ->
            Units.percent(load.applyAsDouble(row)) + (link.apply(row).sector() ? " airtime" : ""));
  }

  /** Adds a column of counts, where 0 is an empty cell. */
  public TableBuilder<R> count(String heading, String help, ToLongFunction<R> count) {
    return number(
        heading,
        help,
        row -> count.applyAsLong(row) == 0 ? Double.NaN : count.applyAsLong(row),
        Units::number);
  }

  /** Like {@link #number}, for cells that say more than the number. */
  public TableBuilder<R> figure(
      String heading, String help, ToDoubleFunction<R> value, Function<R, String> text) {
    return keyed(heading, help, true, value, text, row -> Tone.PLAIN);
  }

  /** Adds a column of results, each shown as certain as it is. */
  public TableBuilder<R> result(String heading, String help, Function<R, Estimate> result) {
    return figure(
        heading, help, row -> result.apply(row).sortKey(), result.andThen(Estimate::text));
  }

  /** Drops the last column unless it is wanted, which spares reading all rows to find it empty. */
  public TableBuilder<R> onlyIf(boolean wanted) {
    if (!wanted) {
      columns.remove(columns.size() - 1);
    }
    return this;
  }

  /** The table. */
  public Table build() {
    return new Table(title, caption, rows, columns, cells(subjects), cells(tones), extent);
  }

  private TableBuilder<R> keyed(
      String heading,
      String help,
      boolean numeric,
      ToDoubleFunction<R> value,
      Function<R, String> text,
      Function<R, Tone> tone) {
    IntToDoubleFunction key = row -> value.applyAsDouble(item.apply(row));
    IntFunction<String> cell =
        cells(row -> Double.isNaN(value.applyAsDouble(row)) ? "" : text.apply(row));
    columns.add(new Column(heading, help, numeric, details, cell, Optional.of(key), cells(tone)));
    return this;
  }

  private <T> IntFunction<T> cells(Function<R, T> ofItem) {
    return row -> ofItem.apply(item.apply(row));
  }
}
