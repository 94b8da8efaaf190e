package org.headroom.exchange.table;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.headroom.core.Profile;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.sheet.Row;
import org.headroom.model.network.DayProfile;
import org.headroom.model.quantity.Hours;

/** Reads a table of profiles, whose hours stand in one cell or in 24 columns. */
final class ProfileRows implements RowReader {
  private static final Pattern HOUR =
      Pattern.compile("(?i)h?\\h*0?(\\d\\d?)(?::00|\\h*h)?(?::00)?");

  private final Cells cells;
  private final Optional<Integer> first;
  private final UniqueIds ids = new UniqueIds();

  ProfileRows(Cells cells) {
    this.cells = cells;

    first = hourColumns(cells.header().row());
  }

  /** The first of 24 columns that are titled with the hours from 0 to 23, after one for names. */
  static Optional<Integer> hourColumns(Row titles) {
    for (int start = 1; start <= Math.min(3, titles.width() - Profile.HOURS); start++) {
      int hour = 0;
      while (hour < Profile.HOURS
          && HOUR.matcher(titles.cell(start + hour))
              .replaceFirst("$1")
              .equals(String.valueOf(hour))) {
        hour++;
      }
      if (hour == Profile.HOURS
          && TitleWords.of(titles.cell(0)).has(Topic.PLAN, Topic.NAME, Topic.KEY)) {
        return Optional.of(start);
      }
    }
    return Optional.empty();
  }

  @Override
  public void read(Row row) {
    String id = cells.header().has(TableField.ID) ? cells.text(row, TableField.ID) : row.cell(0);
    DayProfile profile = cells.header().draft().profile(ids.require(id, row), row);
    cells.copyAll(row, profile);
    first.ifPresent(
        start -> {
          String hours =
              IntStream.range(start, start + Profile.HOURS)
                  .mapToObj(column -> row.cell(column).replaceAll("[%\\h]", "").replace(',', '.'))
                  .collect(Collectors.joining(" "));
          profile.setHours(Numbers.valid("hours", Hours.of(hours), row));
        });
  }
}
