package org.headroom.presentation;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;

/** The two directions of a duplex link. Either may name the other. */
public final class DuplexLinks {
  private DuplexLinks() {}

  /** The reverse direction of a link. */
  public static Optional<Link> of(Link link) {
    if (link.getTwin() != null) {
      return Optional.of(link.getTwin()).filter(twin -> twin != link && twin.eContainer() != null);
    }
    return link.eContainer() instanceof Network network
        ? network.getLinks().stream().filter(other -> other.getTwin() == link).findFirst()
        : Optional.empty();
  }

  /** Whether the objects are just the two directions of one link. */
  public static boolean arePair(List<? extends EObject> objects) {
    return objects.size() == 2
        && objects.get(0) instanceof Link a
        && objects.get(1) instanceof Link b
        && (a.getTwin() == b || b.getTwin() == a);
  }

  /** Whether a link has a line of its own: of two twins, only the first in the file has. */
  public static boolean isDrawn(Link link) {
    Optional<Link> twin = of(link);
    return twin.isEmpty()
        || !(link.eContainer() instanceof Network network)
        || network.getLinks().indexOf(link) < network.getLinks().indexOf(twin.get());
  }
}
