package org.headroom.model.api;

import java.nio.file.Path;
import org.headroom.core.support.InputException;
import org.headroom.core.topology.Study;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Validator;

/**
 * Reads, compiles and saves models. Each method throws a {@link ModelException} if it cannot. For
 * all findings on a network, warnings too, give it to EMF's {@code Diagnostician}.
 */
public final class Studies {
  private Studies() {}

  /** The study of a {@code .headroom} file. It keeps no hold on the EMF model. */
  public static Study load(Path file) {
    return compile(read(file));
  }

  /** The network of a file, to inspect or edit. Faulty values do not stop it from being read. */
  public static Network read(Path file) {
    try {
      return ModelFiles.load(file);
    } catch (InputException e) {
      throw new ModelException(e);
    }
  }

  /** The study of a network that has no errors, with links and classes in the model's order. */
  public static Study compile(Network network) {
    try {
      return Validator.check(network).requireStudy();
    } catch (InputException e) {
      throw new ModelException(e);
    }
  }

  /** Saves a network, changing only what was edited. A failure leaves the old file whole. */
  public static void save(Network network, Path file) {
    try {
      ModelFiles.save(network, file);
    } catch (InputException e) {
      throw new ModelException(e);
    }
  }
}
