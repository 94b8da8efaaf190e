package org.headroom.core;

import java.util.List;
import java.util.OptionalLong;

/**
 * The answer to a {@link Problem}, with links and classes in the problem's order.
 *
 * @param links one per link
 * @param classes one per class
 * @param warnings whole sentences for the user
 * @param completedFlows how many flows a simulation completed
 */
public record Result(
    List<LinkResult> links,
    List<ClassResult> classes,
    List<String> warnings,
    OptionalLong completedFlows) {

  /** Copies the lists. */
  public Result {
    links = List.copyOf(links);
    classes = List.copyOf(classes);
    warnings = List.copyOf(warnings);
  }

  /** The result of an analytic method. */
  public Result(List<LinkResult> links, List<ClassResult> classes, List<String> warnings) {
    this(links, classes, warnings, OptionalLong.empty());
  }
}
