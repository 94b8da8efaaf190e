package org.headroom.presentation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.core.topology.Topology.Place;
import org.headroom.model.network.DayProfile;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.presentation.sheet.ModelTable;

/**
 * Parts of a network as they were when they were copied. A site comes with its links and with the
 * groups that end at it, so that its copy is connected and used as it is.
 */
public final class CopiedElements {
  private static final double ROOM_ACROSS = 180;
  private static final double STEP_DOWN = 80;

  private final List<Element> parts;

  /**
   * Copies the chosen sites, links and groups.
   *
   * @param places where each site is drawn, whether or not the model says so
   */
  public CopiedElements(
      Network network, Collection<? extends EObject> chosen, Function<Node, Place> places) {
    Set<EObject> wanted = new HashSet<>(chosen);
    List<Element> originals = new ArrayList<>();
    network.getNodes().stream().filter(wanted::contains).forEach(originals::add);
    network.getLinks().stream()
        .filter(
            link ->
                wanted.contains(link)
                    || wanted.contains(link.getFrom())
                    || wanted.contains(link.getTo()))
        .forEach(originals::add);
    network.getClasses().stream()
        .filter(group -> wanted.contains(group) || wanted.contains(Sites.destination(group)))
        .forEach(originals::add);
    parts = List.copyOf(EcoreUtil.copyAll(originals));
    for (int k = 0; k < parts.size(); k++) {
      if (originals.get(k) instanceof Node site) {
        Edits.move((Node) parts.get(k), places.apply(site).x(), places.apply(site).y()).execute();
      }
    }
  }

  /** Whether nothing was copied. */
  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** Their names, a line each. */
  public String text() {
    return parts.stream().map(Labels::name).collect(Collectors.joining("\n"));
  }

  /**
   * Adds copies with ids of their own, below their old places if those are taken. What they refer
   * to is found by id. A link or group is left out if the network lacks a site or link that it
   * needs, and a profile that it lacks is added.
   */
  public Edit paste(Network network, List<Place> taken) {
    Edit edit = new Edit("Paste");
    Ids present = new Ids(network);
    Ids ids = new Ids(network);
    List<Element> copies = List.copyOf(EcoreUtil.copyAll(parts));
    Set<Element> fresh = new HashSet<>(copies);
    Set<Element> added = new HashSet<>();
    double down = freeShift(taken);
    Function<Element, Optional<Element>> found =
        target ->
            fresh.contains(target)
                ? Optional.of(target).filter(added::contains)
                : present.find(target.getId(), target.eClass()).filter(target.eClass()::isInstance);
    for (Element copy : copies) {
      if (reconnect(copy, found)) {
        added.add(copy);
        rename(copy, ids);
        ModelTable.of(copy.eClass()).add(edit, network, copy);
      }
    }
    for (Element copy : copies) {
      if (copy instanceof Node site) {
        Edits.move(site, site.getX().value(), site.getY().value() + down).execute();
      } else if (copy instanceof Link link && !added.contains(link.getTwin())) {
        link.setTwin(null);
      } else if (copy instanceof Traffic group
          && added.contains(group)
          && group.getProfile() != null) {
        group.setProfile(profile(group.getProfile(), network, ids, edit));
      }
      if (added.contains(copy) && (copy instanceof Node || !(copies.get(0) instanceof Node))) {
        edit.about(copy);
      }
    }
    return edit;
  }

  /** Points its ends and its route at the new network; false if one of them is not there. */
  private static boolean reconnect(Element copy, Function<Element, Optional<Element>> found) {
    for (EReference reference : copy.eClass().getEAllReferences()) {
      if (reference == Literals.LINK__TWIN
          || reference == Literals.TRAFFIC__PROFILE
          || !copy.eIsSet(reference)) {
        continue;
      }
      List<?> targets =
          copy.eGet(reference) instanceof List<?> many ? many : List.of(copy.eGet(reference));
      List<Element> mapped =
          targets.stream().flatMap(each -> found.apply((Element) each).stream()).toList();
      if (mapped.size() < targets.size()) {
        return false;
      }
      copy.eSet(reference, reference.isMany() ? mapped : mapped.get(0));
    }
    return true;
  }

  private static void rename(Element copy, Ids ids) {
    String id = Labels.id(copy);
    if (!ids.name(copy, id).getId().equals(id) && copy.getLabel() != null) {
      copy.setLabel(copy.getLabel() + " copy");
    }
  }

  private static DayProfile profile(DayProfile wanted, Network network, Ids ids, Edit edit) {
    Optional<Element> known = ids.find(wanted.getId(), Literals.DAY_PROFILE);
    if (known.isPresent()) {
      return (DayProfile) known.get();
    }
    DayProfile copy = ids.name(EcoreUtil.copy(wanted), Labels.id(wanted));
    edit.add(network.getProfiles(), copy);
    return copy;
  }

  /** How far down the sites must go to cover none of the others. */
  private double freeShift(List<Place> taken) {
    List<double[]> blocked = new ArrayList<>();
    for (Element part : parts) {
      if (part instanceof Node site) {
        taken.stream()
            .filter(place -> Math.abs(place.x() - site.getX().value()) < ROOM_ACROSS)
            .mapToDouble(place -> place.y() - site.getY().value())
            .forEach(gap -> blocked.add(new double[] {gap - STEP_DOWN, gap + STEP_DOWN}));
      }
    }
    blocked.sort(Comparator.comparingDouble(span -> span[0]));
    double shift = 0;
    for (double[] span : blocked) {
      shift = span[0] < shift ? Math.max(shift, span[1]) : shift;
    }
    return shift;
  }
}
