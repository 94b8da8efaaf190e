package org.headroom.presentation.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.headroom.core.support.InputException;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.presentation.Edit;
import org.headroom.presentation.Ids;
import org.headroom.presentation.Labels;

/**
 * Cells from a spreadsheet as one edit: all of them, or none. Under headings that include the id,
 * rows are matched by id and unknown ids become new rows. Other cells fill the table from the
 * cursor on, and a single cell fills every selected row.
 */
public final class Paste {
  /**
   * Where the user stands.
   *
   * @param rows those shown, from the first selected one on; none if nothing is selected
   * @param selected those selected
   * @param fields the columns shown, from the current one on
   */
  public record Cursor(List<EObject> rows, List<EObject> selected, List<ModelField> fields) {
    /** Copies the lists. */
    public Cursor {
      rows = List.copyOf(rows);
      selected = List.copyOf(selected);
      fields = List.copyOf(fields);
    }
  }

  private final Network network;
  private final ModelTable sheet;
  private final Ids ids;
  private final Edit edit;
  private final List<ModelField> columns = new ArrayList<>();

  private Paste(Network network, ModelTable sheet, Edit edit) {
    this.edit = edit;
    this.network = network;
    this.sheet = sheet;
    ids = new Ids(network);
  }

  /**
   * Reads the clipboard's text.
   *
   * @throws InputException with the row and column of the first cell that is wrong
   */
  public static Edit of(Network network, ModelTable sheet, Cursor cursor, String text) {
    List<List<String>> cells = TabbedText.cells(text);
    if (cells.size() == 1 && cells.get(0).size() == 1 && !cursor.selected().isEmpty()) {
      return Entries.enter(cursor.selected(), cursor.fields().get(0), cells.get(0).get(0));
    }
    Edit edit = new Edit("Paste");
    if (!cells.isEmpty()) {
      new Paste(network, sheet, edit).read(cells, cursor);
    }
    return edit;
  }

  private void read(List<List<String>> cells, Cursor cursor) {
    boolean headed = readHeadings(cells.get(0));
    if (!headed) {
      columns.addAll(cursor.fields());
    }
    boolean byId = columns.contains(ModelField.ID) && (headed || cursor.rows().isEmpty());
    // Every row is made before any is filled, since a link may name a twin further down.
    Map<Integer, EObject> targets = new LinkedHashMap<>();
    Set<EObject> seen = new HashSet<>();
    int first = headed ? 1 : 0;
    for (int row = first; row < cells.size(); row++) {
      boolean onRow = !byId && row - first < cursor.rows().size();
      if (onRow || !String.join("", cells.get(row)).isEmpty()) {
        EObject target = onRow ? cursor.rows().get(row - first) : target(cells.get(row), row);
        if (!seen.add(target)) {
          throw fault(
              row, ModelField.ID, "'" + cell(cells.get(row), ModelField.ID) + "' is pasted twice.");
        }
        targets.put(row, target);
      }
    }
    // New rows are filled before they join the model, so that the edit has only to add them.
    Edit filling = new Edit("Fill");
    Entries fresh = new Entries(ids, filling);
    Entries known = new Entries(ids, edit);
    targets.forEach(
        (row, target) ->
            fill(target.eContainer() == null ? fresh : known, target, cells.get(row), row));
    filling.execute();
  }

  /** A first row counts as headings if most of its cells are; a misspelt one is then an error. */
  private boolean readHeadings(List<String> row) {
    List<String> headings = row.stream().filter(cell -> !cell.isEmpty()).toList();
    long known = headings.stream().filter(cell -> column(cell).isPresent()).count();
    if (known == 0 || 2 * known < headings.size()) {
      return false;
    }
    for (String heading : row.subList(0, row.lastIndexOf(headings.get(headings.size() - 1)) + 1)) {
      Optional<ModelField> field = column(heading);
      if (field.isEmpty() || columns.contains(field.get())) {
        String fault = field.isEmpty() ? "is not a column of this table." : "occurs twice.";
        throw new InputException("Nothing was pasted. The heading '" + heading + "' " + fault);
      }
      columns.add(field.get());
    }
    return true;
  }

  private Optional<ModelField> column(String heading) {
    return sheet.fields().stream().filter(field -> field.isHeaded(heading)).findFirst();
  }

  private EObject target(List<String> cells, int row) {
    String id = cell(cells, ModelField.ID);
    Optional<Element> known = ids.find(id, sheet.kinds().get(0));
    if (!id.isEmpty() && known.filter(sheet::holds).isPresent()) {
      return known.get();
    }
    EObject made = NetworkFactory.eINSTANCE.create(kind(cells, row));
    if (made instanceof Element element && id.isEmpty()) {
      ids.name(element, Labels.kind(made.eClass()).toLowerCase(Locale.ROOT));
    } else if (made instanceof Element element && known.isEmpty()) {
      ids.take(id, element);
    }
    sheet.add(edit, network, made);
    return made;
  }

  /** The kind that the row names, or else the first that has all the values it gives. */
  private EClass kind(List<String> cells, int row) {
    String named = cell(cells, ModelField.KIND);
    for (EClass kind : sheet.kinds()) {
      boolean fits =
          named.isEmpty()
              ? columns.stream()
                  .allMatch(f -> cell(cells, f).isEmpty() || f.feature(kind).isPresent())
              : named.equalsIgnoreCase(Labels.kind(kind));
      if (fits) {
        return kind;
      }
    }
    throw fault(row, ModelField.KIND, "The row is none of Subscribers, Flows and Population.");
  }

  private void fill(Entries entries, EObject target, List<String> cells, int row) {
    for (int column = 0; column < cells.size(); column++) {
      String text = cells.get(column);
      if (column >= columns.size()) {
        if (!text.isEmpty()) {
          throw fault(row, columns.get(columns.size() - 1), "More cells follow the last column.");
        }
        continue;
      }
      ModelField field = columns.get(column);
      boolean settled =
          (text.isEmpty() && (field.equals(ModelField.ID) || field.equals(ModelField.KIND)))
              || (field.equals(ModelField.KIND) && text.equalsIgnoreCase(field.text(target)));
      try {
        if (!settled) {
          entries.set(target, field, text);
        }
      } catch (InputException e) {
        throw fault(row, field, e.getMessage());
      }
    }
    edit.about(target);
  }

  private String cell(List<String> cells, ModelField field) {
    int column = columns.indexOf(field);
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  private static InputException fault(int row, ModelField field, String cause) {
    return new InputException(
        "Nothing was pasted. Row " + (row + 1) + ", " + field.title() + ": " + cause);
  }
}
