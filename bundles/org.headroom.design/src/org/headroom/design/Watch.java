package org.headroom.design;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Finding;
import org.headroom.workspace.LiveAnalysis;

/** Keeps a network analysed, and its Sirius editors up to date, until its session lets go of it. */
final class Watch extends AdapterImpl {
  /**
   * An editor that opened without results would differ from its saved state, and so be dirty before
   * any edit. Most models are solved well within this time.
   */
  private static final long FIRST_RESULT_MILLIS = 1500;

  private final LiveAnalysis live;
  private final Refresher refresher;
  private final Runnable listener = this::changed;
  private final CountDownLatch settled = new CountDownLatch(1);
  private List<Finding> indexed = List.of();
  private Map<EObject, List<Finding>> byElement = Map.of();

  private Watch(Network network) {
    live = LiveAnalysis.of(network);
    refresher = new Refresher(network);
  }

  static Watch of(Network network) {
    Watch watch;
    synchronized (network) {
      if (EcoreUtil.getExistingAdapter(network, Watch.class) instanceof Watch known) {
        return known;
      }
      watch = new Watch(network);
      network.eAdapters().add(watch);
    }
    watch.start();
    return watch;
  }

  LiveAnalysis live() {
    return live;
  }

  /** Redraws the open editors soon. */
  void refresh() {
    refresher.request();
  }

  synchronized List<Finding> findings(EObject element) {
    List<Finding> all = live.findings();
    if (all != indexed) {
      indexed = all;
      byElement = all.stream().collect(Collectors.groupingBy(Finding::element));
    }
    return byElement.getOrDefault(element, List.of());
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == Watch.class;
  }

  /** Sirius removes every adapter when it closes a session or reloads the file. */
  @Override
  public void unsetTarget(Notifier network) {
    super.unsetTarget(network);
    live.removeListener(listener);
  }

  private void start() {
    live.addListener(listener);
    try {
      if (live.phase() == LiveAnalysis.Phase.ANALYSING
          && !settled.await(FIRST_RESULT_MILLIS, TimeUnit.MILLISECONDS)) {
        settled.countDown();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void changed() {
    if (live.phase() != LiveAnalysis.Phase.ANALYSING) {
      settled.countDown();
    }
    refresher.request();
  }
}
