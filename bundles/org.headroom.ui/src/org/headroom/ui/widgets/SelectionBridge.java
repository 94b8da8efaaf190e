package org.headroom.ui.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;

/** Shows the selection of an editor or a view to the workbench. */
public final class SelectionBridge implements ISelectionProvider {
  private final Supplier<List<?>> selected;
  private final Consumer<ISelection> select;
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();

  /** Takes the ways to read the part's selection and to set it. */
  public SelectionBridge(Supplier<List<?>> selected, Consumer<ISelection> select) {
    this.selected = selected;
    this.select = select;
  }

  /** Tells the workbench that the selection has changed. */
  public void announce() {
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    listeners.forEach(listener -> SafeRunner.run(() -> listener.selectionChanged(event)));
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(selected.get());
  }

  @Override
  public void setSelection(ISelection selection) {
    select.accept(selection);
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
