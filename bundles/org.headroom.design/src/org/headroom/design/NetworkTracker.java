package org.headroom.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.answers.Words;
import org.headroom.diagram.WhatIf;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Finding;
import org.headroom.presentation.ShownWhatIf;
import org.headroom.ui.editing.Findings;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.widgets.Notice;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solved;

/** Keeps a network analysed, and its Sirius editors up to date, until its session lets go of it. */
final class NetworkTracker extends AdapterImpl {
  /** Sirius lays a new diagram out at once, so its labels should have their final size by then. */
  private static final long FIRST_RESULT_MILLIS = 1500;

  private final LiveAnalysis live;
  private final ShownWhatIf whatIf;
  private final Refresher refresher;
  private final ValidationMarkers markers;
  private final Runnable listener = this::changed;
  private final CountDownLatch settled = new CountDownLatch(1);
  private ElementResults results = ElementResults.NONE;
  private List<Finding> indexed = List.of();
  private Findings findings = Findings.NONE;

  private NetworkTracker(Network network) {
    live = LiveAnalysis.of(network);
    whatIf = ShownWhatIf.of(network);
    refresher = new Refresher(network);
    markers = new ValidationMarkers(live);
  }

  static NetworkTracker of(Network network) {
    NetworkTracker tracker;
    synchronized (network) {
      if (EcoreUtil.getExistingAdapter(network, NetworkTracker.class)
          instanceof NetworkTracker known) {
        return known;
      }
      tracker = new NetworkTracker(network);
      network.eAdapters().add(tracker);
    }
    tracker.start();
    return tracker;
  }

  /** What a diagram must say of itself, unless it shows the results of a whole day. */
  static Notice notice(LiveAnalysis live, ShownWhatIf whatIf) {
    Optional<WhatIf> shown = whatIf.get();
    if (shown.isPresent()) {
      return Notice.warning(shown.get().title()).offering("Back to today", whatIf::dismiss);
    }
    return switch (live.phase()) {
      case INVALID -> Notice.error(LiveAnalysis.firstError(live.findings()));
      case FAILED -> Notice.error(live.failure());
      case IDLE -> Notice.plain("Not analysed.").offering("Analyse", live::analyse);
      case ANALYSING, DONE ->
          live.hour().isPresent()
              ? Notice.warning("At " + Words.hour(live.hour().getAsInt()))
                  .offering("Back to the worst hour", () -> live.setHour(OptionalInt.empty()))
              : Notice.NONE;
    };
  }

  /** Redraws the open editors soon. */
  void refresh() {
    refresher.request();
  }

  /** With the last results at the chosen hour. Sirius asks for every label and colour. */
  synchronized Outcomes outcomes() {
    boolean stale = live.isStale();
    Optional<Solved> shown = live.shown();
    if (shown.isPresent() && !results.isOf(shown.get(), whatIf.get())) {
      results = new ElementResults(shown.get(), whatIf.get());
    }
    if (indexed != live.findings()) {
      indexed = live.findings();
      findings = new Findings(indexed);
    }
    return new Outcomes(results, stale, findings);
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == NetworkTracker.class;
  }

  /** Sirius removes every adapter when it closes a session or reloads the file. */
  @Override
  public void unsetTarget(Notifier network) {
    super.unsetTarget(network);
    live.removeListener(listener);
    whatIf.removeListener(listener);
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(markers);
  }

  private void start() {
    live.addListener(listener);
    whatIf.addListener(listener);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(markers, IResourceChangeEvent.POST_CHANGE);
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
      markers.update();
    }
    if (live.isStale() && whatIf.get().isPresent()) {
      Ui.later(whatIf::dismiss);
    }
    refresher.request();
  }
}
