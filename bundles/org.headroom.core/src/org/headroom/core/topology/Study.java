package org.headroom.core.topology;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.headroom.core.Problem;

/**
 * A whole model in plain Java. Links and classes keep the order of the model.
 *
 * @param name its title
 * @param problem what solvers see
 * @param topology where things lie
 * @param offers the link sizes that can be bought
 * @param currency that of their costs; empty if the model names none
 */
public record Study(
    String name, Problem problem, Topology topology, List<Offer> offers, String currency) {
  /** A study whose costs have no currency. */
  public Study(String name, Problem problem, Topology topology, List<Offer> offers) {
    this(name, problem, topology, offers, "");
  }

  /** Copies the list. */
  public Study {
    offers = List.copyOf(offers);
  }

  /** A study of bare links with fixed routes. */
  public static Study of(String name, Problem problem, List<Offer> offers) {
    Topology bare =
        new Topology(
            List.of(),
            Collections.nCopies(problem.links().size(), Topology.Span.BARE),
            Collections.nCopies(problem.classes().size(), Optional.empty()));
    return new Study(name, problem, bare, offers);
  }

  /** The same study with a problem that has the same links and classes, with other values. */
  public Study withProblem(Problem other) {
    return new Study(name, other, topology, offers, currency);
  }
}
