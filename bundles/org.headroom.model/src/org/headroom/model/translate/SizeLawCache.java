package org.headroom.model.translate;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.headroom.core.SizeLaw;
import org.headroom.core.support.InputException;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.network.Traffic;
import org.headroom.model.sizes.SizeLaws;

/** The size laws of one network, each read once, as a measured one takes a file. */
public final class SizeLawCache {
  /**
   * What a text means.
   *
   * @param law exponential if there is a problem
   * @param mean that of a measured law, in bits
   * @param problem why the text names no law
   */
  public record Parsed(SizeLaw law, OptionalDouble mean, Optional<String> problem) {}

  private static final Parsed UNSTATED =
      new Parsed(SizeLaw.EXPONENTIAL, OptionalDouble.empty(), Optional.empty());

  private final Network network;
  private final Map<String, Parsed> known = new HashMap<>();

  /** Files are looked for beside that of the network. */
  public SizeLawCache(Network network) {
    this.network = network;
  }

  /** The law of a class. */
  public Parsed of(Traffic traffic) {
    String text = traffic.getSizeDistribution();
    return text == null ? UNSTATED : known.computeIfAbsent(text, this::parse);
  }

  private Parsed parse(String text) {
    try {
      SizeLaw law = SizeLaws.parse(text, ModelFiles.folderOf(network).orElse(null));
      OptionalDouble mean =
          law instanceof SizeLaw.Measured measured
              ? OptionalDouble.of(measured.mean())
              : OptionalDouble.empty();
      return new Parsed(law, mean, Optional.empty());
    } catch (InputException e) {
      return new Parsed(SizeLaw.EXPONENTIAL, OptionalDouble.empty(), Optional.of(e.getMessage()));
    }
  }
}
