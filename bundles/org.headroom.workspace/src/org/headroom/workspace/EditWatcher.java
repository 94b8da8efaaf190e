package org.headroom.workspace;

import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.headroom.model.network.NetworkPackage;

/** Counts the edits of a model, so that a reader on another thread can tell if it was disturbed. */
final class EditWatcher extends EContentAdapter {
  private static final Set<Object> PLACES =
      Set.of(
          NetworkPackage.Literals.NODE__X,
          NetworkPackage.Literals.NODE__Y,
          NetworkPackage.Literals.NODE__LATITUDE,
          NetworkPackage.Literals.NODE__LONGITUDE);

  private final AtomicLong edits = new AtomicLong();
  private final AtomicLong revision = new AtomicLong();
  private final AtomicLong otherEdits = new AtomicLong();
  private final LiveAnalysis owner;

  EditWatcher(LiveAnalysis owner) {
    this.owner = owner;
  }

  LiveAnalysis owner() {
    return owner;
  }

  /** Grows with every edit. */
  long edits() {
    return edits.get();
  }

  /** Grows with every edit that may change a result; moving a node does not. */
  long revision() {
    return revision.get();
  }

  /** Grows with every edit but that of a link's capacity. */
  long otherEdits() {
    return otherEdits.get();
  }

  @Override
  public void notifyChanged(Notification notification) {
    super.notifyChanged(notification);
    if (notification.isTouch() || notification.getFeature() == null) {
      return;
    }
    if (!PLACES.contains(notification.getFeature())) {
      revision.incrementAndGet();
    }
    boolean capacity = notification.getFeature() == NetworkPackage.Literals.LINK__CAPACITY;
    if (!capacity) {
      otherEdits.incrementAndGet();
    }
    edits.incrementAndGet();
    owner.edited(capacity);
  }

  @Override
  protected void setTarget(EObject target) {
    // EMF makes a list when it is first read. Done here, a job's reading never writes.
    for (EStructuralFeature feature : target.eClass().getEAllStructuralFeatures()) {
      if (feature.isMany()) {
        target.eGet(feature, false);
      }
    }
    super.setTarget(target);
  }

  @Override
  protected boolean resolve() {
    return false;
  }
}
