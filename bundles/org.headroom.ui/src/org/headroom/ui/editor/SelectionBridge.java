package org.headroom.ui.editor;

import java.util.Arrays;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.headroom.ui.editing.OpenModel;

/** Shows the selection of an open model to the workbench. */
final class SelectionBridge implements ISelectionProvider {
  private final OpenModel model;
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();

  SelectionBridge(OpenModel model) {
    this.model = model;
  }

  void announce() {
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    listeners.forEach(listener -> SafeRunner.run(() -> listener.selectionChanged(event)));
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(model.selection());
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection elements) {
      model.select(Arrays.asList(elements.toArray()));
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
