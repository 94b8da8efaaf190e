package org.headroom.workspace;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.headroom.core.Problem;
import org.headroom.core.topology.Study;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.Traffic;

/** A valid model at one moment, with the element behind each of its links and classes. */
public final class CompiledModel {
  private final Study study;
  private final List<Link> links;
  private final List<Traffic> classes;
  private final Map<Object, Integer> positions;
  private final long revision;

  CompiledModel(Network network, Study study, long revision) {
    this.study = study;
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

  /** The model in plain Java, which any thread may read. */
  public Study study() {
    return study;
  }

  /** What solvers see. */
  public Problem problem() {
    return study.problem();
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

  long revision() {
    return revision;
  }
}
