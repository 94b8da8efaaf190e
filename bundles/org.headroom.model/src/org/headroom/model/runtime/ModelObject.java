package org.headroom.model.runtime;

import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.validation.EmfValidator;

/**
 * The base of every model object. Once one exists, EMF knows our rules, with or without Eclipse.
 */
public abstract class ModelObject extends MinimalEObjectImpl.Container {
  static {
    EValidator.Registry.INSTANCE.put(NetworkPackage.eINSTANCE, new EmfValidator());
  }

  /** Of a class only. EMF generates no field for a feature whose list is not one of its own. */
  private RouteList route;

  /** What {@code Traffic.getRoute()} returns. */
  protected final RouteList route() {
    if (route == null) {
      route = new RouteList(this);
    }
    return route;
  }
}
