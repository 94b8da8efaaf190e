package org.headroom.exchange.table;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.core.support.InputException;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.sheet.Numerals;
import org.headroom.exchange.sheet.Row;
import org.headroom.exchange.sheet.Title;
import org.headroom.model.attributes.ValueType;
import org.headroom.model.network.DayProfile;
import org.headroom.model.network.Policy;
import org.headroom.model.quantity.Hours;
import org.headroom.model.quantity.Quantity;
import org.headroom.model.xml.QuotedList;

/** Reads the cells of one table as the values of a model. */
final class Cells {
  static final int MOST_REMEMBERED = 10_000;

  private final Header header;
  private final Draft draft;
  private final Numerals numerals;
  private final Map<TableField, String> units = new EnumMap<>(TableField.class);
  private final Map<TableField, InputException> lackingUnits = new EnumMap<>(TableField.class);

  /** A million subscribers have a few plans: they share their quantities. */
  private final Map<TableField, Map<String, Quantity>> remembered = new EnumMap<>(TableField.class);

  Cells(Header header) {
    this.header = header;
    draft = header.draft();
    int[] numeric =
        header.fields().stream().filter(TableField::isNumber).mapToInt(header::index).toArray();
    numerals = new Numerals(header.table().sheet(), header.row(), numeric, draft.options(), draft);
  }

  Header header() {
    return header;
  }

  /** A cell's text; empty if the table has no such column. */
  String text(Row row, TableField field) {
    return row.cell(header.index(field));
  }

  boolean isBlank(Row row, TableField field) {
    return CellShape.isNothing(text(row, field));
  }

  boolean flag(Row row, TableField field) {
    if (!RowStatus.isFlag(text(row, field))) {
      throw row.error("%s %q is neither yes nor no.", field.title(), text(row, field));
    }
    return RowStatus.isYes(text(row, field));
  }

  /** A cell with its leading number in plain digits. */
  String plain(Row row, TableField field) {
    String plain = numerals.plain(row, header.index(field), field.type() == ValueType.COUNT);
    return field.type() == ValueType.RATE ? RateText.unadorned(plain) : plain;
  }

  /** A cell's quantity, or null if it is empty. */
  Quantity quantity(Row row, TableField field) {
    return isBlank(row, field) ? null : quantity(plain(row, field), field, row.place());
  }

  /** A text from a field's column as a quantity, in the column's unit if it has none. */
  Quantity quantity(String plain, TableField field, Place place) {
    Map<String, Quantity> known = remembered.computeIfAbsent(field, key -> new HashMap<>());
    Quantity quantity = known.get(plain);
    if (quantity == null) {
      String text =
          field.isPlainNumber() || !Numbers.isPlain(plain)
              ? plain
              : Numbers.shortest(new BigDecimal(plain)) + " " + unit(field, plain, place);
      quantity = Numbers.valid(field.title(), field.type().read(text).orElseThrow(), place);
      if (known.size() < MOST_REMEMBERED) {
        known.put(plain, quantity);
      }
    }
    return quantity;
  }

  /**
   * Copies the fields that are the element's attributes, but for some. An empty cell clears one.
   */
  void copyAll(Row row, EObject element, Set<TableField> except) {
    for (TableField field : header.fields()) {
      boolean layout = field == TableField.X || field == TableField.Y;
      if (field != TableField.ID
          && !except.contains(field)
          && !(layout && text(row, field).isEmpty())) {
        copy(row, element, field);
      }
    }
  }

  void copyAll(Row row, EObject element) {
    copyAll(row, element, Set.of());
  }

  void copy(Row row, EObject element, TableField field) {
    EStructuralFeature feature = element.eClass().getEStructuralFeature(field.title());
    if (feature == null || !(feature instanceof EAttribute || field == TableField.PROFILE)) {
      return;
    }
    if (field == TableField.SECTOR && text(row, field).isEmpty()) {
      if (element.eIsSet(feature)) {
        element.eUnset(feature);
      }
    } else if (field == TableField.SECTOR && !element.eIsSet(feature)) {
      element.eSet(feature, flag(row, field));
    } else {
      set(element, feature, value(row, field));
    }
  }

  /** Sets an attribute. EMF would count setting a list to an equal one as a change. */
  static void set(EObject element, EStructuralFeature feature, Object value) {
    if (!Objects.equals(element.eGet(feature), value)) {
      element.eSet(feature, value);
    }
  }

  private Object value(Row row, TableField field) {
    String text = text(row, field);
    if (field.isNumber()) {
      return quantity(row, field);
    }
    return switch (field) {
      case FIXED, SECTOR -> flag(row, field);
      case RISK_GROUPS -> groups(text);
      case POLICY -> policy(text, row.place());
      case HOURS -> text.isEmpty() ? null : Numbers.valid("hours", Hours.of(text), row);
      case PROFILE -> text.isEmpty() ? null : profile(text, row.place());
      default -> text.isEmpty() ? null : text;
    };
  }

  private DayProfile profile(String id, Place place) {
    Optional<DayProfile> profile = draft.findProfile(id);
    return profile.orElseThrow(
        () -> place.error("profile %q is none of the model's profiles.", id));
  }

  private static List<String> groups(String text) {
    // "duct 1, duct 2" is two groups, as are "duct1 duct2" and "'duct 1' 'duct 2'".
    boolean listed = text.matches("[^'\"]*[,;][^'\"]*");
    List<String> names = listed ? List.of(text.split("[,;]")) : QuotedList.split(text);
    return names.stream().map(String::strip).filter(name -> !name.isEmpty()).distinct().toList();
  }

  private static Policy policy(String text, Place place) {
    for (Policy policy : Policy.VALUES) {
      if (text.isEmpty() || Names.fold(policy.getLiteral()).equals(Names.fold(text))) {
        return policy;
      }
    }
    throw place.error("policy %q is none of %s.", text, Policy.VALUES);
  }

  /** A column without a unit is one fault, named at its first row. */
  private String unit(TableField field, String number, Place place) {
    if (lackingUnits.containsKey(field)) {
      throw lackingUnits.get(field);
    }
    String unit = units.computeIfAbsent(field, key -> statedUnit(field, place).orElse(null));
    if (unit != null) {
      return unit;
    }
    String example =
        switch (field.type()) {
          case SIZE -> "MB";
          case TIME -> "s";
          case SHARE, GROWTH -> "%";
          default -> "Mbit/s";
        };
    String advice =
        Message.quote(header.column(field).typed() + " (" + example + ")")
            + (field.type() == ValueType.RATE ? ", or give --unit" : "");
    String template = "%s %s has no unit. Put one in the cell or in the header, as in %s.";
    lackingUnits.put(field, place.error(template, field.title(), number, advice));
    throw lackingUnits.get(field);
  }

  private Optional<String> statedUnit(TableField field, Place place) {
    boolean rate = field.type() == ValueType.RATE;
    InputColumn column = header.column(field);
    if (!column.unit().isEmpty()) {
      boolean bits = rate || field.type() == ValueType.TARGET;
      return Optional.of(bits ? Title.rateUnit(column.unit()) : column.unit());
    }
    Optional<String> given = rate ? draft.setting(Setting.UNIT) : Optional.empty();
    given.ifPresent(unit -> draft.assumed("%s: %q is in %s", place.file(), column.typed(), unit));
    return given;
  }
}
