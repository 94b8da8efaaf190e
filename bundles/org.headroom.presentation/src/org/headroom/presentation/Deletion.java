package org.headroom.presentation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.headroom.answers.Words;
import org.headroom.core.support.Units;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;

/**
 * Elements to delete, with all that depends on them: the links of a site, and the traffic that
 * starts or ends at it or whose fixed route crosses a link. A route is never just shortened, since
 * that would change results without a sign.
 */
public final class Deletion {
  private final Set<EObject> doomed;
  private final Optional<Network> network;
  private int furtherLinks;
  private int furtherClasses;

  /** Works out what goes. Objects that cannot be deleted are left out. */
  public Deletion(Collection<? extends EObject> chosen) {
    doomed = new HashSet<>(2 * chosen.size());
    chosen.stream().filter(object -> object.eContainer() instanceof Network).forEach(doomed::add);
    network = doomed.stream().findAny().map(object -> (Network) object.eContainer());
    if (chosen.stream().anyMatch(object -> object instanceof Node || object instanceof Link)) {
      network.ifPresent(this::follow);
    }
  }

  /** What goes besides the chosen elements, such as "2 links and 1 group"; or nothing. */
  public Optional<String> consequences() {
    List<String> parts = new ArrayList<>();
    if (furtherLinks > 0) {
      parts.add(Units.count(furtherLinks, "link", "links"));
    }
    if (furtherClasses > 0) {
      parts.add(Words.groups(furtherClasses));
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", parts));
  }

  /** Whether traffic goes that was not chosen, which a diagram does not make plain. */
  public boolean reachesTraffic() {
    return furtherClasses > 0;
  }

  /** The edit that deletes it all. */
  public Edit edit() {
    Edit edit = new Edit("Delete");
    if (network.isPresent()) {
      Network model = network.get();
      for (Link link : model.getLinks()) {
        if (!doomed.contains(link) && doomed.contains(link.getTwin())) {
          edit.set(link, Literals.LINK__TWIN, null);
        }
      }
      if (model.getProfiles().stream().anyMatch(doomed::contains)) {
        forgetProfiles(model, edit);
      }
      edit.remove(model.getClasses(), doomed).remove(model.getLinks(), doomed);
      edit.remove(model.getNodes(), doomed).remove(model.getModules(), doomed);
    }
    return edit;
  }

  /** Groups outlive their profile, and then have their stated traffic all day. */
  private void forgetProfiles(Network model, Edit edit) {
    for (Traffic traffic : model.getClasses()) {
      if (doomed.contains(traffic.getProfile())) {
        edit.set(traffic, Literals.TRAFFIC__PROFILE, null);
      }
    }
    if (model.getDefaults() != null && doomed.contains(model.getDefaults().getProfile())) {
      edit.set(model.getDefaults(), Literals.DEFAULTS__PROFILE, null);
    }
    edit.remove(model.getProfiles(), doomed);
  }

  private void follow(Network model) {

    for (Link link : model.getLinks()) {
      if ((doomed.contains(link.getFrom()) || doomed.contains(link.getTo())) && doomed.add(link)) {
        furtherLinks++;
      }
    }
    for (Traffic traffic : model.getClasses()) {
      boolean cut =
          doomed.contains(traffic.getFrom())
              || doomed.contains(traffic.getTo())
              || traffic.getRoute().stream().anyMatch(doomed::contains);
      if (cut && doomed.add(traffic)) {
        furtherClasses++;
      }
    }
  }
}
