package org.headroom.workspace;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.headroom.answers.Subject;
import org.headroom.core.Problem;
import org.headroom.core.topology.Study;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;

/** A valid model at one moment, with the element behind each of its links and classes. */
public final class CompiledModel {
  private final Study study;
  private final List<Node> sites;
  private final List<Link> links;
  private final List<Traffic> classes;
  private final Map<Object, Integer> positions;
  private final boolean hasProfiles;
  private volatile long revision;

  CompiledModel(Network network, Study study, long revision) {
    this.study = study;
    this.hasProfiles = study.problem().hasProfiles();
    this.sites = List.copyOf(network.getNodes());
    this.links = List.copyOf(network.getLinks());
    this.classes = List.copyOf(network.getClasses());
    this.revision = revision;
    this.positions = new IdentityHashMap<>(links.size() + classes.size());
    for (List<?> elements : List.of(links, classes)) {
      for (int position = 0; position < elements.size(); position++) {
        positions.put(elements.get(position), position);
      }
    }
  }

  /** The same elements with other capacities. */
  CompiledModel(CompiledModel earlier, Study study, long revision) {
    this.study = study;
    this.hasProfiles = earlier.hasProfiles;
    this.sites = earlier.sites;
    this.links = earlier.links;
    this.classes = earlier.classes;
    this.positions = earlier.positions;
    this.revision = revision;
  }

  /** The model in plain Java, which any thread may read. */
  public Study study() {
    return study;
  }

  /** What solvers see. */
  public Problem problem() {
    return study.problem();
  }

  /** Whether traffic varies through the day, in constant time. */
  public boolean hasProfiles() {
    return hasProfiles;
  }

  /** The link elements, in the problem's order. */
  public List<Link> links() {
    return links;
  }

  /** The traffic elements, in the problem's order. */
  public List<Traffic> classes() {
    return classes;
  }

  /** The position of a link or class in the problem, unless it was added since. */
  public OptionalInt positionOf(Object element) {
    Integer position = positions.get(element);
    return position == null ? OptionalInt.empty() : OptionalInt.of(position);
  }

  /** The element that a row of an answer is about. */
  public EObject element(Subject subject) {
    return switch (subject.kind()) {
      case SITE -> sites.get(subject.position());
      case LINK -> links.get(subject.position());
      case GROUP -> classes.get(subject.position());
    };
  }

  /** Becomes current again if a later model is the same, as after an edit and its undo. */
  void renewIfSameAs(CompiledModel later) {
    if (revision < later.revision
        && study.equals(later.study)
        && sites.equals(later.sites)
        && links.equals(later.links)
        && classes.equals(later.classes)) {
      revision = later.revision;
    }
  }

  long revision() {
    return revision;
  }
}
