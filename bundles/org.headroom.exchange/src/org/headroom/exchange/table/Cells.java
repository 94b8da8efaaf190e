package org.headroom.exchange.table;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Numerals;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Sheet;
import org.headroom.exchange.sheet.Title;
import org.headroom.model.io.IdLists;
import org.headroom.model.network.Policy;
import org.headroom.model.quantity.Quantity;

/** Reads the cells of one table as the values of a model. */
final class Cells {
  private static final int MOST_REMEMBERED = 10_000;
  private static final Pattern NOTHING = Pattern.compile("(?i)[-\u2013\u2014]|n/?a|null");
  private static final Set<String> YES =
      Set.of("true", "yes", "y", "1", "x", "wahr", "ja", "vrai", "oui", "si");
  private static final Set<String> NO =
      Set.of("false", "no", "n", "0", "", "falsch", "nein", "faux", "non");

  private final Header header;
  private final Draft draft;
  private final Numerals numerals;
  private final Map<Field, String> units = new EnumMap<>(Field.class);

  /** A million subscribers have a few plans: they share their quantities. */
  private final Map<Field, Map<String, Quantity>> remembered = new EnumMap<>(Field.class);

  Cells(Sheet sheet, Header header, Draft draft) {
    this.header = header;
    this.draft = draft;
    int[] numeric =
        header.fields().stream()
            .filter(field -> field.type() != Field.Type.TEXT)
            .mapToInt(header::column)
            .toArray();
    numerals = new Numerals(sheet, header.row(), numeric, draft);
  }

  /** A cell's text; empty if the table has no such column. */
  String text(Row row, Field field) {
    return row.cell(header.column(field));
  }

  boolean flag(Row row, Field field) {
    String word = Names.fold(text(row, field));
    if (!YES.contains(word) && !NO.contains(word)) {
      throw row.place()
          .error(field.title() + " " + Place.quote(text(row, field)) + " is neither yes nor no.");
    }
    return YES.contains(word);
  }

  /** A cell's quantity, or null if it is empty. */
  Quantity quantity(Row row, Field field) {
    String cell = text(row, field);
    if (cell.isEmpty() || (cell.length() <= 4 && NOTHING.matcher(cell).matches())) {
      return null;
    }
    String plain = numerals.plain(row, header.column(field), field.type() == Field.Type.COUNT);
    Map<String, Quantity> known = remembered.computeIfAbsent(field, key -> new HashMap<>());
    Quantity quantity = known.get(plain);
    if (quantity == null) {
      quantity = Numbers.valid(field.title(), read(plain, field, row.place()), row.place());
      if (known.size() < MOST_REMEMBERED) {
        known.put(plain, quantity);
      }
    }
    return quantity;
  }

  /** Copies the fields that are attributes of the element. An empty cell clears one. */
  void copy(Row row, EObject element) {
    for (Field field : header.fields()) {
      boolean layout = field == Field.X || field == Field.Y;
      if (element.eClass().getEStructuralFeature(field.title()) instanceof EAttribute attribute
          && field != Field.ID
          && !(layout && text(row, field).isEmpty())) {
        set(element, attribute, value(row, field));
      }
    }
  }

  /** Sets an attribute. EMF would count setting a list to an equal one as a change. */
  static void set(EObject element, EAttribute attribute, Object value) {
    if (!Objects.equals(element.eGet(attribute), value)) {
      element.eSet(attribute, value);
    }
  }

  private Object value(Row row, Field field) {
    String text = text(row, field);
    if (field.type() != Field.Type.TEXT) {
      return quantity(row, field);
    }
    return switch (field) {
      case FIXED -> flag(row, field);
      case RISK_GROUPS -> groups(text);
      case POLICY -> policy(text, row.place());
      default -> text.isEmpty() ? null : text;
    };
  }

  private static List<String> groups(String text) {
    // "duct 1, duct 2" is two groups, as are "duct1 duct2" and "'duct 1' 'duct 2'".
    boolean listed = text.matches("[^'\"]*[,;][^'\"]*");
    List<String> names = listed ? List.of(text.split("[,;]")) : IdLists.split(text);
    return names.stream().map(String::strip).filter(name -> !name.isEmpty()).distinct().toList();
  }

  private static Policy policy(String text, Place place) {
    for (Policy policy : Policy.VALUES) {
      if (text.isEmpty() || Names.fold(policy.getLiteral()).equals(Names.fold(text))) {
        return policy;
      }
    }
    throw place.error("policy " + Place.quote(text) + " is none of " + Policy.VALUES + ".");
  }

  private Quantity read(String plain, Field field, Place place) {
    if (field.isPlainNumber() || !Numbers.isPlain(plain)) {
      return field.type().read(plain);
    }
    String unit = units.computeIfAbsent(field, key -> unit(field, plain, place));
    return field.type().read(Numbers.shortest(new BigDecimal(plain)) + " " + unit);
  }

  private String unit(Field field, String number, Place place) {
    boolean rate = field.type() == Field.Type.RATE;
    Title title = header.title(field);
    String unit = rate || field.type() == Field.Type.TARGET ? title.rateUnit() : title.unit();
    if (!unit.isEmpty()) {
      return unit;
    }
    String typed = header.row().cell(header.column(field));
    Optional<String> given = rate ? draft.setting(Setting.UNIT) : Optional.empty();
    if (given.isPresent()) {
      draft.summary().assumed(place.file() + ": " + Place.quote(typed) + " is in " + given.get());
      return given.get();
    }
    String example =
        switch (field.type()) {
          case SIZE -> "MB";
          case TIME -> "s";
          case SHARE -> "%";
          default -> "Mbit/s";
        };
    throw place.error(
        field.title()
            + " "
            + number
            + " has no unit. Put one in the cell or in the header, as in "
            + Place.quote(typed + " (" + example + ")")
            + (rate ? ", or give --unit." : "."));
  }
}
