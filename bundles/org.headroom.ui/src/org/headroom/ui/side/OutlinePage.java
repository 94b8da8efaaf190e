package org.headroom.ui.side;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.headroom.model.network.NetworkFactory;
import org.headroom.ui.editing.Icon;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.editing.Remarks;

/** A tree of everything in the model, with a filter. It shares the editor's selection. */
public final class OutlinePage extends Page implements IContentOutlinePage {
  /** A model or a search of this size is shown unfolded. */
  private static final int SMALL = 60;

  private final OpenModel model;
  private final Consumer<IActionBars> shareUndo;
  private final OutlineTree tree = new OutlineTree();
  private Composite area;
  private Text filter;
  private TreeViewer viewer;
  private Remarks marked = Remarks.NONE;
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
    viewer = new TreeViewer(area, SWT.MULTI);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(tree);
    viewer.setLabelProvider(LabelProvider.createTextImageProvider(tree::text, this::image));
    tree.read(NetworkFactory.eINSTANCE.createNetwork(), "");
    viewer.setInput(model);
    viewer.addSelectionChangedListener(event -> picked());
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
  public void setFocus() {
    viewer.getControl().setFocus();
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(model.selection());
  }

  @Override
  public void setSelection(ISelection selection) {
    viewer.setSelection(selection, true);
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    viewer.addSelectionChangedListener(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    viewer.removeSelectionChangedListener(listener);
  }

  private void changed(OpenModel.Change change) {
    if (change == OpenModel.Change.MODEL) {
      refresh(tree.size() == 0);
    } else if (change == OpenModel.Change.SELECTION) {
      follow();
    } else if (marked != model.remarks()) {
      marked = model.remarks();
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

  private void picked() {
    if (!following) {
      quietly(() -> model.select(Arrays.asList(viewer.getStructuredSelection().toArray())));
    }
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
      return model
          .remarks()
          .mark(element)
          .map(Icon::of)
          .orElseGet(Icon.of(element.eClass())::image);
    }
    return item instanceof OutlineTree.Kind kind ? kind.icon().image() : null;
  }
}
