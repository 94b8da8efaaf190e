package org.headroom.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.headroom.core.Link;
import org.headroom.core.Metric;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;

/** Describes a {@link Table} by what each column says about an item of type R. */
public final class TableBuilder<R> {
  private final String title;
  private final List<R> items;
  private final List<Column> columns = new ArrayList<>();
  private String caption = "";
  private Function<R, List<Subject>> subjects = row -> List.of();
  private Function<R, Tone> tones = row -> Tone.PLAIN;
  private Table.Extent extent = Table.Extent.FIRST_ROWS;
  private boolean details;

  TableBuilder(String title, List<R> items) {
    this.title = title;
    this.items = items;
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

  /** Starts a column, with what it means. */
  public Cells column(String heading, String help) {
    return new Cells(heading, help);
  }

  /** Starts the column of a metric. */
  public Cells column(Metric metric) {
    return column(MetricWords.of(metric).title(), MetricWords.of(metric).help());
  }

  /** Adds a column of plain text in one step. */
  public TableBuilder<R> text(String heading, String help, Function<R, String> text) {
    return column(heading, help).text(text);
  }

  /** Adds a column of names. */
  public TableBuilder<R> names(String heading, Function<R, String> name) {
    return column(heading, Words.NAME_HELP).text(name);
  }

  /** Adds a column of verdicts, which sort from worst to best. It is empty without a target. */
  public TableBuilder<R> verdict(String heading, Function<R, Verdict> verdict) {
    ToDoubleFunction<R> key =
        row -> verdict.apply(row) == Verdict.NO_TARGET ? Double.NaN : -verdict.apply(row).ordinal();
    return column(heading, Words.VERDICT_HELP)
        .keyed(false, key, verdict.andThen(Words::verdict), verdict.andThen(Tone::of));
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
    return new Table(title, caption, items.size(), columns, byRow(subjects), byRow(tones), extent);
  }

  private <T> IntFunction<T> byRow(Function<R, T> ofItem) {
    return row -> ofItem.apply(items.get(row));
  }

  /** A column that is added once it is told what its cells hold. */
  public final class Cells {
    private final String heading;
    private final String help;

    private Cells(String heading, String help) {
      this.heading = heading;
      this.help = help;
    }

    /** Text. */
    public TableBuilder<R> text(Function<R, String> text) {
      return status(text, row -> Tone.PLAIN);
    }

    /** Text in a tone. */
    public TableBuilder<R> status(Function<R, String> text, Function<R, Tone> tone) {
      columns.add(
          new Column(heading, help, false, details, byRow(text), Optional.empty(), byRow(tone)));
      return TableBuilder.this;
    }

    /** Numbers, where NaN is an empty cell. */
    public TableBuilder<R> number(ToDoubleFunction<R> value, DoubleFunction<String> format) {
      return figure(value, row -> format.apply(value.applyAsDouble(row)));
    }

    /** Numbers that a row may lack. */
    public TableBuilder<R> optional(
        Function<R, OptionalDouble> value, DoubleFunction<String> format) {
      return number(row -> value.apply(row).orElse(Double.NaN), format);
    }

    /** Counts, where 0 is an empty cell. */
    public TableBuilder<R> count(ToDoubleFunction<R> count) {
      return number(
          row -> count.applyAsDouble(row) == 0 ? Double.NaN : count.applyAsDouble(row),
          Units::number);
    }

    /** Hours of the day. */
    public TableBuilder<R> hour(Function<R, OptionalInt> hour) {
      return optional(row -> hour.apply(row).stream().asDoubleStream().findAny(), Words::hour);
    }

    /** Loads, of which that of a sector is called airtime. */
    public TableBuilder<R> load(Function<R, Link> link, ToDoubleFunction<R> load) {
      Function<R, String> unit = row -> link.apply(row).sector() ? " airtime" : "";
      return figure(load, row -> Units.percent(load.applyAsDouble(row)) + unit.apply(row));
    }

    /** The loads of the links at these positions. */
    public TableBuilder<R> load(Assessment state, Function<R, Integer> link) {
      return load(link.andThen(state::link), row -> state.linkResult(link.apply(row)).load());
    }

    /** Results, each shown as certain as it is. */
    public TableBuilder<R> result(Function<R, Estimate> result) {
      return figure(row -> result.apply(row).sortKey(), result.andThen(Estimate::text));
    }

    /** Like {@link #number}, for cells that say more than the number. */
    public TableBuilder<R> figure(ToDoubleFunction<R> value, Function<R, String> text) {
      return keyed(true, value, text, row -> Tone.PLAIN);
    }

    private TableBuilder<R> keyed(
        boolean numeric,
        ToDoubleFunction<R> value,
        Function<R, String> text,
        Function<R, Tone> tone) {
      IntToDoubleFunction key = row -> value.applyAsDouble(items.get(row));
      IntFunction<String> cell =
          byRow(row -> Double.isNaN(value.applyAsDouble(row)) ? "" : text.apply(row));
      columns.add(new Column(heading, help, numeric, details, cell, Optional.of(key), byRow(tone)));
      return TableBuilder.this;
    }
  }
}
