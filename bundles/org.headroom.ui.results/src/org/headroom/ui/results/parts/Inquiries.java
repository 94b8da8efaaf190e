package org.headroom.ui.results.parts;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.headroom.workspace.LiveAnalysis;

/** The questions asked of one model. It hangs on the model, so the answers go when that does. */
final class Inquiries extends AdapterImpl {
  private final Map<Class<?>, Inquiry<?>> byAnswer = new HashMap<>();
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final LiveAnalysis live;

  private Inquiries(LiveAnalysis live) {
    this.live = live;
  }

  static Inquiries of(LiveAnalysis live) {
    for (Adapter adapter : live.network().eAdapters()) {
      if (adapter instanceof Inquiries known) {
        return known;
      }
    }
    Inquiries inquiries = new Inquiries(live);
    live.network().eAdapters().add(inquiries);
    return inquiries;
  }

  @SuppressWarnings("unchecked") // Each is stored under the type of its own answer.
  <T> Inquiry<T> get(Class<T> answer) {
    return (Inquiry<T>)
        byAnswer.computeIfAbsent(
            answer, type -> new Inquiry<T>(live, () -> listeners.forEach(Runnable::run)));
  }

  void cancelAll() {
    byAnswer.values().forEach(Inquiry::cancel);
  }

  void addListener(Runnable listener) {
    listeners.add(listener);
  }

  void removeListener(Runnable listener) {
    listeners.remove(listener);
  }
}
