package org.headroom.model.compile;

import org.headroom.core.topology.Study;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Validator;

/** Compiles a network. To get its warnings as well in one pass, use {@link Validator#check}. */
public final class ModelCompiler {
  private ModelCompiler() {}

  /**
   * The study of a network, with links and classes in the model's order.
   *
   * @throws InputException that lists the errors, if the network has any
   */
  public static Study compile(Network network) {
    return Validator.check(network).requireStudy();
  }
}
