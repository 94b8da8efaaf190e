package org.headroom.ui.results.parts;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.core.Analysis;
import org.headroom.workspace.Solvers;

/** An entry in a list of methods. */
public record Method(String name, String description) {
  private static final Method AUTO =
      new Method(Analysis.AUTO, "The most accurate method that is affordable");

  /** The automatic choice, then the installed solvers by name. */
  public static List<Method> installed() {
    Stream<Method> solvers =
        Solvers.analysis().solvers().stream()
            .map(solver -> new Method(solver.name(), solver.description()))
            .sorted(Comparator.comparing(Method::name));
    return Stream.concat(Stream.of(AUTO), solvers).toList();
  }
}
