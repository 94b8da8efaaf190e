package org.headroom.exchange;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.exchange.table.TableField;
import org.headroom.exchange.table.TableKind;
import org.headroom.model.attributes.Attribute;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Sharing;
import org.headroom.model.network.Traffic;

/** One kind of a model's elements as a table that an import reads back. Rows are made on demand. */
public final class ExportTable {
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
          default -> classes.stream().filter(kind.type()::isInstance).toList();
        };
    if (classes.stream().anyMatch(traffic -> traffic.eClass() != classes.get(0).eClass())) {
      classes.forEach(traffic -> positions.put(traffic, positions.size() + 1));
    }
    columns = kind.fields().keySet().stream().filter(this::isNeeded).toList();
  }

  /** Each table of elements that has any. */
  public static List<ExportTable> filled(Network network) {
    return TableKind.ofModel().stream()
        .filter(kind -> kind != TableKind.NETWORK)
        .map(kind -> new ExportTable(network, kind))
        .filter(table -> table.size() > 0)
        .toList();
  }

  /** What it lists. */
  public TableKind kind() {
    return kind;
  }

  /** What its columns hold. */
  public List<TableField> columns() {
    return columns;
  }

  /** The number of its rows. */
  public int size() {
    return elements.size();
  }

  /** A value as the model file has it; empty if it is not set. */
  public String cell(int row, TableField field) {
    return cell(elements.get(row), field);
  }

  private boolean isNeeded(TableField field) {
    Optional<Attribute> attribute = kind.attribute(field);
    return attribute.filter(Attribute::isBasic).isPresent()
        || (field == TableField.POSITION || attribute.isPresent())
            && elements.stream().anyMatch(element -> !cell(element, field).isEmpty());
  }

  private String cell(EObject element, TableField field) {
    if (field == TableField.POSITION) {
      return Objects.toString(positions.get(element), "");
    }
    EStructuralFeature feature = element.eClass().getEStructuralFeature(field.title());
    if (feature == null && element instanceof Network network) {
      Sharing sharing = network.getSharing();
      if (sharing != null && field == TableField.POLICY) {
        return sharing.getPolicy().toString();
      }
      EObject part = field == TableField.ALPHA ? sharing : network.getDefaults();
      return part == null ? "" : cell(part, field);
    }
    String text = feature == null ? "" : new Attribute(feature).text(element);
    // Without quotes, an import would take a comma in a group's name for a separator.
    if (field == TableField.RISK_GROUPS && text.matches("(?s).*[,;].*")) {
      Stream<String> names = ((Link) element).getRiskGroups().stream();
      return names
          .map(name -> "'" + name.replace("'", "''") + "'")
          .collect(Collectors.joining(" "));
    }
    return text;
  }
}
