package org.headroom.cli.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.headroom.cli.Arguments;
import org.headroom.core.Problem;
import org.headroom.core.support.InputException;
import org.headroom.planning.sweep.Parameter;
import picocli.CommandLine.Option;

/** The options that say which values a sweep takes. */
final class SweepRange {
  private static final int USUAL_POINTS = 16;

  @Option(names = "--from", paramLabel = "VALUE", description = "The first value, with its unit.")
  private Optional<String> from = Optional.empty();

  @Option(names = "--to", paramLabel = "VALUE", description = "The last value.")
  private Optional<String> to = Optional.empty();

  @Option(names = "--points", paramLabel = "N", description = "How many values (default: 16).")
  private Optional<Integer> points = Optional.empty();

  @Option(names = "--log", description = "Space the values by equal factors.")
  private boolean logarithmic;

  @Option(
      names = "--values",
      split = ",",
      paramLabel = "VALUE",
      description = "A list of values, instead of a range.")
  private List<String> listed = new ArrayList<>();

  boolean isLogarithmic() {
    return logarithmic;
  }

  /** The values; a range runs by default from half to twice the model's own value. */
  List<Double> values(Parameter parameter, Problem problem) {
    if (!listed.isEmpty()) {
      if (from.isPresent() || to.isPresent() || points.isPresent()) {
        throw new InputException("error: give either --values or a range, not both.");
      }
      return listed.stream().map(text -> read(parameter, "--values", text)).toList();
    }
    double now = parameter.current(problem).stream().filter(Double::isFinite).findAny().orElse(1);
    boolean load = parameter.kind() == Parameter.Kind.LOAD;
    double least = parameter.kind() == Parameter.Kind.COUNT ? Math.ceil(now / 2) : now / 2;
    return parameter.range(
        from.map(text -> read(parameter, "--from", text)).orElse(load ? 0.05 : least),
        to.map(text -> read(parameter, "--to", text)).orElse(load ? 0.95 : 2 * now),
        points.orElse(load ? 19 : USUAL_POINTS),
        logarithmic);
  }

  private static double read(Parameter parameter, String option, String text) {
    return switch (parameter.kind()) {
      case CAPACITY, TRAFFIC -> "0".equals(text) ? 0 : Arguments.rate(option, text);
      case LOAD, ALL_TRAFFIC ->
          text.endsWith("%") ? Arguments.percentage(option, text) : Arguments.number(option, text);
      case COUNT -> Arguments.number(option, text);
      case ALPHA ->
          text.matches("(?i)inf(inity)?|∞")
              ? Double.POSITIVE_INFINITY
              : Arguments.number(option, text);
    };
  }
}
