package org.headroom.planning.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Sharing;
import org.headroom.core.Source;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;

/**
 * What a sweep varies.
 *
 * @param kind which quantity
 * @param position of its link or class; unused for a quantity of the whole network
 * @param name as users write it, such as "backhaul.capacity"
 */
public record Parameter(Kind kind, int position, String name) {
  /** The quantities that can vary. */
  public enum Kind {
    /** A link's capacity, in bit/s. */
    CAPACITY,
    /** The traffic of a class of flows, or of each subscriber of a class, in bit/s. */
    TRAFFIC,
    /** The number of subscribers in a class, or of users in a population. */
    COUNT,
    /** The exponent of alpha-fair sharing, which replaces the model's policy. */
    ALPHA,
    /** A factor on all traffic. */
    ALL_TRAFFIC,
    /** The load of the busiest link, reached by scaling all traffic. */
    LOAD
  }

  /** Every parameter of a problem: those of the whole network, then of links, then of classes. */
  public static List<Parameter> all(Problem problem) {
    List<Parameter> all = new ArrayList<>();
    all.add(new Parameter(Kind.ALL_TRAFFIC, 0, "traffic"));
    if (Arrays.stream(problem.openDemand()).anyMatch(demand -> demand > 0)) {
      all.add(new Parameter(Kind.LOAD, 0, "load"));
    }
    all.add(new Parameter(Kind.ALPHA, 0, "alpha"));
    for (int link = 0; link < problem.links().size(); link++) {
      all.add(new Parameter(Kind.CAPACITY, link, problem.links().get(link).id() + ".capacity"));
    }
    for (int c = 0; c < problem.classes().size(); c++) {
      TrafficClass traffic = problem.classes().get(c);
      if (traffic.source().users().isEmpty()) {
        all.add(new Parameter(Kind.TRAFFIC, c, traffic.id() + ".traffic"));
      } else {
        all.add(new Parameter(Kind.COUNT, c, traffic.id() + ".count"));
      }
      if (traffic.source().hasAccessLines()) {
        all.add(new Parameter(Kind.TRAFFIC, c, traffic.id() + ".trafficEach"));
      }
    }
    return all;
  }

  /**
   * The parameter of this name.
   *
   * @throws InputException if there is none
   */
  public static Parameter named(Problem problem, String name) {
    List<Parameter> all = all(problem);
    String owner = (name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name) + ".";
    List<String> near =
        all.stream().map(Parameter::name).filter(other -> other.startsWith(owner)).toList();
    String advice =
        near.isEmpty()
            ? "traffic, load, alpha, LINK.capacity, GROUP.traffic, GROUP.trafficEach or GROUP.count,"
                + " with an id from the model"
            : String.join(" or ", near);
    return all.stream()
        .filter(parameter -> parameter.name.equals(name))
        .findFirst()
        .orElseThrow(
            () -> new InputException("There is no '" + name + "' to vary. Use " + advice + "."));
  }

  /** What to call it on an axis. */
  public String title() {
    return switch (kind) {
      case CAPACITY -> "Capacity of " + owner();
      case TRAFFIC ->
          (name.endsWith("Each") ? "Traffic per subscriber of " : "Traffic of ") + owner();
      case COUNT -> "Users in " + owner();
      case ALPHA -> "Fairness α";
      case ALL_TRAFFIC -> "Traffic factor";
      case LOAD -> "Load of the busiest link";
    };
  }

  /** A value with its unit. */
  public String format(double value) {
    if (Double.isInfinite(value)) {
      return "∞";
    }
    double rounded = Units.round(value, 5);
    return switch (kind) {
      case CAPACITY, TRAFFIC -> Units.exactRate(rounded);
      case COUNT -> Units.count(Math.round(value));
      case ALPHA, ALL_TRAFFIC -> plain(BigDecimal.valueOf(rounded));
      case LOAD -> plain(BigDecimal.valueOf(rounded).movePointRight(2)) + " %";
    };
  }

  /** Its value in the model; alpha has none unless sharing is alpha-fair. */
  public OptionalDouble current(Problem problem) {
    return switch (kind) {
      case CAPACITY -> OptionalDouble.of(problem.links().get(position).capacity());
      case TRAFFIC -> OptionalDouble.of(problem.classes().get(position).source().trafficEach());
      case COUNT ->
          OptionalDouble.of(problem.classes().get(position).source().users().orElseThrow());
      case ALPHA ->
          problem.sharing().policy() == Sharing.Policy.ALPHA_FAIR
              ? OptionalDouble.of(problem.sharing().alpha())
              : OptionalDouble.empty();
      case ALL_TRAFFIC -> OptionalDouble.of(1);
      case LOAD -> OptionalDouble.of(highestLoad(problem));
    };
  }

  /**
   * Evenly spaced values, ends included. Counts are whole, and so may be fewer.
   *
   * @throws InputException if the range is unusable
   */
  public List<Double> range(double from, double to, int points, boolean logarithmic) {
    if (points < 2 || points > Sweep.MOST_POINTS) {
      throw new InputException(
          "A sweep takes 2 to " + Units.count(Sweep.MOST_POINTS) + " points, not " + points + ".");
    }
    if (!Double.isFinite(from + to) || from == to || (logarithmic && Math.min(from, to) <= 0)) {
      throw new InputException(
          "The ends of a range must differ and be finite, and above 0 on a logarithmic scale.");
    }
    return IntStream.range(0, points)
        .mapToDouble(k -> k / (points - 1.0))
        .map(part -> logarithmic ? from * Math.pow(to / from, part) : from + (to - from) * part)
        .map(value -> Units.round(value, 12))
        .map(value -> kind == Kind.COUNT ? Math.rint(value) : value)
        .distinct()
        .boxed()
        .toList();
  }

  /**
   * The problem with this parameter at a value.
   *
   * @throws InputException if it cannot take the value
   */
  public Problem apply(Problem problem, double value) {
    check(problem, value);
    return switch (kind) {
      case CAPACITY -> problem.withCapacity(position, value);
      case TRAFFIC, COUNT -> {
        List<TrafficClass> classes = new ArrayList<>(problem.classes());
        TrafficClass traffic = classes.get(position);
        classes.set(position, traffic.withSource(changed(traffic.source(), value)));
        yield problem.withClasses(classes);
      }
      case ALPHA -> problem.withSharing(Sharing.alphaFair(value));
      case ALL_TRAFFIC -> problem.scaled(value);
      case LOAD -> problem.scaled(factorForLoad(problem, value));
    };
  }

  /** The position of the group that it belongs to, if any. */
  OptionalInt group() {
    return kind == Kind.TRAFFIC || kind == Kind.COUNT
        ? OptionalInt.of(position)
        : OptionalInt.empty();
  }

  /** The same in a problem whose groups have other positions. */
  Parameter moved(IntUnaryOperator newPosition) {
    return group().isPresent() ? new Parameter(kind, newPosition.applyAsInt(position), name) : this;
  }

  void check(Problem problem, double value) {
    boolean scales = kind == Kind.ALL_TRAFFIC || kind == Kind.LOAD;
    boolean mayBeZero =
        kind == Kind.TRAFFIC
            || (scales
                && problem.classes().stream().allMatch(traffic -> traffic.source().isOpen()));
    if (!(value > 0 || (value == 0 && mayBeZero))) {
      throw new InputException(name + " must be " + (mayBeZero ? "0 or more." : "above 0."));
    }
    if (value > (kind == Kind.COUNT ? Integer.MAX_VALUE : 1e18) && kind != Kind.ALPHA) {
      throw new InputException(name + " cannot be as large as " + value + ".");
    }
    if (kind == Kind.LOAD && value > 0 && factorForLoad(problem, value) <= 0) {
      throw new InputException(
          name + " cannot be " + format(value) + ": reserved traffic alone fills a link that far.");
    }
    if (kind == Kind.COUNT && value != Math.rint(value)) {
      throw new InputException(name + " must be a whole number, not " + value + ".");
    }
  }

  private Source changed(Source source, double value) {
    return source.match(
        flows -> new Source.Flows(value, flows.peakRate()),
        users ->
            kind == Kind.COUNT
                ? new Source.Subscribers((int) value, users.accessRate(), users.trafficEach())
                : new Source.Subscribers(users.count(), users.accessRate(), value),
        users ->
            new Source.Population(
                (int) value, users.meanSize(), users.thinkTime(), users.peakRate()));
  }

  private String owner() {
    return name.substring(0, name.lastIndexOf('.'));
  }

  private static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  /** Of the links whose load moves with traffic. */
  private static double highestLoad(Problem problem) {
    double[] demand = problem.openDemand();
    List<Link> links = problem.links();
    return IntStream.range(0, demand.length)
        .filter(link -> demand[link] > 0)
        .mapToDouble(
            link -> (demand[link] + links.get(link).reserved()) / links.get(link).capacity())
        .max()
        .orElse(0);
  }

  /** The factor on all traffic at which the first link reaches a load; reserved traffic stays. */
  private static double factorForLoad(Problem problem, double load) {
    double[] demand = problem.openDemand();
    List<Link> links = problem.links();
    return IntStream.range(0, demand.length)
        .filter(link -> demand[link] > 0)
        .mapToDouble(
            link -> (load * links.get(link).capacity() - links.get(link).reserved()) / demand[link])
        .map(factor -> Math.max(0, factor))
        .min()
        .orElse(0);
  }
}
