package org.headroom.presentation;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.headroom.diagram.WhatIf;
import org.headroom.model.network.Network;

/** Lets a view have a model's diagrams show a failure, a plan or an hour. For the UI thread. */
public final class ShownWhatIf extends AdapterImpl {
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Optional<WhatIf> shown = Optional.empty();
  private Object owner;

  private ShownWhatIf() {}

  /** The one of a model. */
  public static ShownWhatIf of(Network network) {
    synchronized (network) {
      for (Adapter adapter : network.eAdapters()) {
        if (adapter instanceof ShownWhatIf known) {
          return known;
        }
      }
      ShownWhatIf made = new ShownWhatIf();
      network.eAdapters().add(made);
      return made;
    }
  }

  /** What is shown in place of today's results. */
  public Optional<WhatIf> get() {
    return shown;
  }

  /** Shows it until its owner withdraws it, another is shown, or the user dismisses it. */
  public void show(Object by, WhatIf whatIf) {
    owner = by;
    shown = Optional.of(whatIf);
    listeners.forEach(Runnable::run);
  }

  /** Goes back to today, if what is shown is this owner's. */
  public void withdraw(Object by) {
    if (by == owner) {
      dismiss();
    }
  }

  /** Goes back to today. An editor does so when an edit outdates the results. */
  public void dismiss() {
    if (shown.isPresent()) {
      owner = null;
      shown = Optional.empty();
      listeners.forEach(Runnable::run);
    }
  }

  /** Calls the listener after each change. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  /** Undoes {@link #addListener}. */
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }
}
