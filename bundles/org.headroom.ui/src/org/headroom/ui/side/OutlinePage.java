package org.headroom.ui.side;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.headroom.model.network.NetworkFactory;
import org.headroom.presentation.sheet.ModelTable;
import org.headroom.ui.editing.Findings;
import org.headroom.ui.editing.Icon;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.widgets.Theme;

/** A tree of everything in the model, with a filter. It shares the editor's selection. */
public final class OutlinePage extends ContentOutlinePage {
  /** A model or a search of this size is shown unfolded. */
  private static final int SMALL = 60;

  private final OpenModel model;
  private final Consumer<IActionBars> shareUndo;
  private final OutlineTree tree = new OutlineTree();
  private Composite area;
  private Text filter;
  private TreeViewer viewer;
  private Findings marked = Findings.NONE;
  private boolean following;

  /** Takes the model, and what puts the editor's undo and redo in a view's Edit menu. */
  public OutlinePage(OpenModel model, Consumer<IActionBars> shareUndo) {
    this.model = model;
    this.shareUndo = shareUndo;
  }

  @Override
  public void createControl(Composite parent) {
    area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(area);
    filter = new Text(area, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter");
    GridDataFactory.fillDefaults().applyTo(filter);
    filter.addListener(SWT.Modify, event -> refresh(true));
    super.createControl(area);
    viewer = getTreeViewer();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(tree);
    viewer.setLabelProvider(LabelProvider.createTextImageProvider(tree::text, this::image));
    tree.read(NetworkFactory.eINSTANCE.createNetwork(), "");
    viewer.setInput(model);

    viewer
        .getControl()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.DEL) {
                model.delete(model.selection(), area.getShell());
              }
            });
    model.listen(area, this::changed);
    shareUndo.accept(getSite().getActionBars());
    refresh(true);
  }

  @Override
  public Control getControl() {
    return area;
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(model.selection());
  }

  private void changed(OpenModel.Change change) {
    if (change == OpenModel.Change.MODEL) {
      refresh(tree.size() == 0);
    } else if (change == OpenModel.Change.SELECTION) {
      follow();
    } else if (marked != model.findings()) {
      marked = model.findings();
      quietly(viewer::refresh);
    }
  }

  private void refresh(boolean unfold) {
    tree.read(model.network(), filter.getText());
    quietly(viewer::refresh);
    if (unfold && tree.size() <= SMALL) {
      viewer.expandAll();
    }
  }

  /** Revealing a large selection would unfold thousands of items. */
  private void follow() {
    List<EObject> selected = model.selection().size() <= SMALL ? model.selection() : List.of();
    if (!following && !selected.equals(viewer.getStructuredSelection().toList())) {
      quietly(() -> viewer.setSelection(new StructuredSelection(selected), true));
    }
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    if (!following) {
      quietly(() -> model.select(Arrays.asList(event.getStructuredSelection().toArray())));
    }
    super.selectionChanged(event);
  }

  /** Keeps the tree and the model from answering each other's selections. */
  private void quietly(Runnable change) {
    boolean before = following;
    following = true;
    try {
      change.run();
    } finally {
      following = before;
    }
  }

  private Image image(Object item) {
    if (item instanceof EObject element) {
      Image sign = Theme.icon(model.findings().tone(element));
      return sign == null ? Icon.of(element.eClass()).image() : sign;
    }
    return item instanceof ModelTable table ? Icon.of(table.kinds().get(0)).image() : null;
  }
}
