package org.headroom.exchange;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.exchange.table.TableField;
import org.headroom.exchange.table.TableKind;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.attributes.TrafficKinds;
import org.headroom.model.io.IdLists;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.network.Sharing;
import org.headroom.model.network.Traffic;

/** One kind of a model's elements as a table that an import reads back. */
final class ExportTable {
  private final TableKind kind;
  private final List<? extends EObject> elements;
  private final Map<EObject, Integer> positions = new IdentityHashMap<>();
  private final List<TableField> columns;

  ExportTable(Network network, TableKind kind) {
    this.kind = kind;
    List<Traffic> classes = network.getClasses();
    elements =
        switch (kind) {
          case NETWORK -> List.of(network);
          case PROFILES -> network.getProfiles();
          case MODULES -> network.getModules();
          case NODES -> network.getNodes();
          case LINKS -> network.getLinks();
          default -> classes.stream().filter(traffic -> kindOf(traffic) == kind).toList();
        };
    if (IntStream.range(1, classes.size())
        .anyMatch(k -> kindOf(classes.get(k)) != kindOf(classes.get(0)))) {
      classes.forEach(traffic -> positions.put(traffic, positions.size() + 1));
    }
    columns =
        kind.fields().keySet().stream()
            .filter(
                field ->
                    kind.attribute(field).filter(Attribute::isBasic).isPresent()
                        || (field == TableField.POSITION || kind.attribute(field).isPresent())
                            && elements.stream()
                                .anyMatch(element -> !cell(element, field).isEmpty()))
            .toList();
  }

  TableKind kind() {
    return kind;
  }

  List<TableField> columns() {
    return columns;
  }

  int size() {
    return elements.size();
  }

  List<String> row(int row) {
    return columns.stream().map(field -> cell(row, field)).toList();
  }

  /** A value as the model file has it; empty if it is not set. */
  String cell(int row, TableField field) {
    return cell(elements.get(row), field);
  }

  private String cell(EObject element, TableField field) {
    if (field == TableField.POSITION) {
      return Objects.toString(positions.get(element), "");
    }
    if (element instanceof Network network
        && network.eClass().getEStructuralFeature(field.title()) == null) {
      Sharing sharing = network.getSharing();
      if (sharing != null && field == TableField.POLICY) {
        return sharing.getPolicy().toString();
      }
      EObject part =
          field == TableField.POLICY || field == TableField.ALPHA ? sharing : network.getDefaults();
      return part == null ? "" : cell(part, field);
    }
    EStructuralFeature feature = element.eClass().getEStructuralFeature(field.title());
    if (feature == null || !element.eIsSet(feature)) {
      return "";
    }
    Object value = element.eGet(feature);
    if (value instanceof List<?> list) {
      String joined = IdLists.join(list.stream().map(ExportTable::text).toList());
      // Without quotes, an import would take a comma in a group's name for a separator.
      return field == TableField.RISK_GROUPS && joined.matches("(?s).*[,;].*")
          ? list.stream()
              .map(name -> "'" + text(name).replace("'", "''") + "'")
              .collect(Collectors.joining(" "))
          : joined;
    }
    return text(value);
  }

  private static String text(Object value) {
    return value instanceof Element element
        ? Objects.toString(element.getId(), "")
        : value.toString();
  }

  private static TableKind kindOf(Traffic traffic) {
    return TrafficKinds.match(
        traffic,
        flows -> TableKind.FLOWS,
        subscribers -> TableKind.SUBSCRIBERS,
        population -> TableKind.POPULATIONS);
  }
}
