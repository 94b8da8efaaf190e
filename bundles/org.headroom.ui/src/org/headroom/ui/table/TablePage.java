package org.headroom.ui.table;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.headroom.core.support.Units;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.network.Traffic;
import org.headroom.presentation.Edits;
import org.headroom.presentation.Labels;
import org.headroom.presentation.sheet.Paste;
import org.headroom.presentation.sheet.RowQuery;
import org.headroom.presentation.sheet.Sheet;
import org.headroom.presentation.sheet.TabbedText;
import org.headroom.ui.editing.Background;
import org.headroom.ui.editing.EditorPage;
import org.headroom.ui.editing.Icon;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.editing.Ui;

/** The links or the traffic of a model as a spreadsheet. */
public final class TablePage extends EditorPage {
  private final Sheet sheet;
  private final Background querying = new Background("Sorting and filtering rows");
  private RowQuery query = RowQuery.ALL;
  private List<Element> all = List.of();
  private Grid grid;
  private CellEditing editing;
  private Text filter;
  private Label count;

  /** A page for one sheet of a model. */
  public TablePage(OpenModel model, Sheet sheet) {
    super(model);
    this.sheet = sheet;
  }

  @Override
  public String title() {
    return sheet == Sheet.LINKS ? "Links" : "Traffic";
  }

  @Override
  public boolean shows(EObject element) {
    return sheet.holds(element);
  }

  @Override
  public void perform(ActionFactory action) {
    if (action == ActionFactory.COPY) {
      copy();
    } else if (action == ActionFactory.PASTE) {
      paste();
    } else if (action == ActionFactory.DELETE) {
      // Rows that the filter hides, and elements of other pages, may be selected too.
      model().select(grid.selected());
      model().deleteSelection(grid.table().getShell());
    } else if (action == ActionFactory.SELECT_ALL) {
      model().select(grid.rows());
    } else if (action == ActionFactory.RENAME) {
      editing.start();
    } else if (action == ActionFactory.FIND) {
      filter.setFocus();
    }
  }

  @Override
  protected Control createBody(Composite parent, Composite header) {
    count = new Label(header, SWT.RIGHT);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(count);
    filter = new Text(header, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(filter);
    filter.addListener(SWT.Modify, event -> ask(query.filtered(filter.getText())));
    grid = new Grid(parent, model(), sheet.fields(), field -> ask(query.toggled(field)));
    editing = new CellEditing(model(), grid);
    grid.table().addListener(SWT.Selection, event -> model().select(grid.selected()));
    grid.table().addListener(SWT.Dispose, event -> querying.cancel());
    ask(query);
    return grid.table();
  }

  @Override
  protected void changed(OpenModel.Change change) {
    if (change == OpenModel.Change.MODEL) {
      // Rows keep their places while cells are edited, as in a spreadsheet.
      List<Element> now = sheet.rows(model().network());
      if (now.equals(all)) {
        grid.refresh();
      } else {
        all = now;
        ask(query);
      }
    } else if (change == OpenModel.Change.ANALYSIS) {
      grid.refresh();
    } else if (change == OpenModel.Change.SELECTION) {
      grid.select(model().selection());
    }
  }

  @Override
  protected void fillToolBar(IToolBarManager tools) {
    sheet.kinds().forEach(kind -> Ui.addLabelled(tools, adding(kind)));
  }

  @Override
  protected void fillMenu(IMenuManager menu) {
    int rows = grid.table().getSelectionCount();
    String edit =
        "Edit " + grid.field().title() + (rows > 1 ? " in " + Units.count(rows) + " Rows" : "");
    addEditAction(menu, edit, ActionFactory.RENAME);
    menu.add(new Separator());
    addEditAction(menu, "Copy Rows", ActionFactory.COPY);
    addEditAction(menu, "Paste", ActionFactory.PASTE);
    addEditAction(menu, "Delete Rows", ActionFactory.DELETE);
    menu.add(new Separator());
    sheet.kinds().forEach(kind -> menu.add(adding(kind)));
  }

  private Action adding(EClass kind) {
    return Ui.action(
        "Add " + Labels.kind(kind),
        Icon.of(kind),
        () -> {
          List<Element> selected = grid.selected();
          filter.setText("");
          Network network = model().network();
          if (sheet == Sheet.LINKS) {
            model().execute(Edits.addLink(network));
          } else if (selected.isEmpty()) {
            model().execute(Edits.attach(network, List.of(), kind));
          } else {
            model().execute(Edits.attachBeside((Traffic) selected.get(0), kind));
          }
        });
  }

  private void ask(RowQuery next) {
    query = next;
    grid.showOrder(next);
    List<Element> rows = all;
    if (next.isPlain()) {
      querying.cancel();
      showRows(rows);
    } else {
      querying.compute(() -> next.apply(rows, sheet.fields()), this::showRows);
    }
  }

  private void showRows(List<Element> rows) {
    editing.finish();
    grid.setRows(rows);
    grid.select(model().selection());
    String total = Units.count(all.size(), "row", "rows");
    count.setText(rows.size() == all.size() ? total : Units.count(rows.size()) + " of " + total);
  }

  private void copy() {
    List<Element> rows = grid.selected();
    if (!rows.isEmpty()) {
      Clipboard clipboard = new Clipboard(grid.table().getDisplay());
      clipboard.setContents(
          new Object[] {TabbedText.of(rows, sheet.fields())},
          new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  private void paste() {
    Clipboard clipboard = new Clipboard(grid.table().getDisplay());
    Object contents = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    if (contents instanceof String text) {
      List<Element> selected = grid.selected();
      List<Element> rows = grid.rows();
      int first = selected.isEmpty() ? rows.size() : rows.indexOf(selected.get(0));
      Paste.Cursor cursor =
          new Paste.Cursor(rows.subList(first, rows.size()), selected, grid.field());
      model().attempt(() -> Paste.of(model().network(), sheet, cursor, text));
    }
  }
}
