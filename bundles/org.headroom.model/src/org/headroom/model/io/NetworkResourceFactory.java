package org.headroom.model.io;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;

/** Lets a resource set open {@code .headroom} files. Inside Eclipse it is registered already. */
public final class NetworkResourceFactory extends ResourceFactoryImpl {
  /**
   * {@inheritDoc}
   *
   * <p>If the file is no model, loading throws an IOException whose cause, a {@link
   * ModelFileException}, is also the resource's one error.
   */
  @Override
  public Resource createResource(URI uri) {
    return new NetworkResource(uri);
  }
}
