package org.headroom.core;

/**
 * What one class gets.
 *
 * @param id the class's id
 * @param stable false where its flows pile up without end; it then has no throughput
 * @param method the name of the solver
 * @param accuracy how far to trust the metrics
 * @param metrics those that apply
 */
public record ClassResult(
    String id, boolean stable, String method, Accuracy accuracy, Metrics metrics) {

  /** A class with no steady state. */
  public static ClassResult unstable(String id, String method, Accuracy accuracy) {
    return new ClassResult(id, false, method, accuracy, Metrics.NONE);
  }
}
