package org.headroom.model.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.DelegatingEcoreEList;
import org.headroom.model.network.Link;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.Traffic;

/**
 * The route of a class. Unlike EMF's lists of references it can hold a link twice, so that a faulty
 * route survives an undo. Classes that were read with one route share its links until one is
 * edited.
 */
public final class RouteList extends DelegatingEcoreEList<Link> {
  private static final long serialVersionUID = 1;

  private List<Link> links = Collections.emptyList();

  RouteList(InternalEObject owner) {
    super(owner);
  }

  /** The links of a class, to read only: one object for all classes that share them. */
  public static List<Link> linksOf(Traffic traffic) {
    return ((RouteList) traffic.getRoute()).delegateList();
  }

  /** Gives a new class its route, without notifications. The list must be unmodifiable. */
  public static void share(Traffic traffic, List<Link> links) {
    ((RouteList) traffic.getRoute()).links = links;
  }

  @Override
  public EStructuralFeature getEStructuralFeature() {
    return NetworkPackage.Literals.TRAFFIC__ROUTE;
  }

  @Override
  public int getFeatureID() {
    return NetworkPackage.TRAFFIC__ROUTE;
  }

  @Override
  protected boolean isUnique() {
    return false;
  }

  @Override
  protected List<Link> delegateList() {
    return links;
  }

  @Override
  protected void delegateAdd(Link link) {
    own().add(link);
  }

  @Override
  protected void delegateAdd(int index, Link link) {
    own().add(index, link);
  }

  @Override
  protected Link delegateSet(int index, Link link) {
    return own().set(index, link);
  }

  @Override
  protected Link delegateRemove(int index) {
    return own().remove(index);
  }

  @Override
  protected Link delegateMove(int target, int source) {
    Link moved = own().remove(source);
    links.add(target, moved);
    return moved;
  }

  @Override
  protected void delegateClear() {
    links = Collections.emptyList();
  }

  private List<Link> own() {
    if (!(links instanceof ArrayList)) {
      links = new ArrayList<>(links);
    }
    return links;
  }
}
