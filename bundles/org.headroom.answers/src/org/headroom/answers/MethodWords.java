package org.headroom.answers;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.headroom.core.Analysis;

/** An entry in a list of methods. */
public record MethodWords(String name, String description) {
  private static final MethodWords AUTO =
      new MethodWords(
          Analysis.AUTO, "The most accurate affordable method for each independent part.");

  /** The automatic choice, then the installed solvers by name. */
  public static List<MethodWords> installed(Analysis analysis) {
    Stream<MethodWords> solvers =
        analysis.solvers().stream()
            .map(solver -> new MethodWords(solver.name(), solver.description()))
            .sorted(Comparator.comparing(MethodWords::name));
    return Stream.concat(Stream.of(AUTO), solvers).toList();
  }
}
