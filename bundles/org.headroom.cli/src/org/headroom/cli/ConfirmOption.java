package org.headroom.cli;

import java.util.Optional;
import java.util.OptionalDouble;
import org.headroom.core.support.InputException;
import org.headroom.planning.Assessor;
import org.headroom.planning.ConfirmOptions;
import picocli.CommandLine.Option;

/** The option {@code --confirm} with those that shape it, for commands to mix in. */
public final class ConfirmOption {
  @Option(
      names = "--confirm",
      description = "Simulate the parts whose verdict is not certain, until it is decided.")
  private boolean confirm;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "With --confirm: give up after N transfers (default: 20 million).")
  private Optional<String> limit = Optional.empty();

  @Option(
      names = "--test",
      paramLabel = "TIME",
      description = "With --confirm: settle pass rates by timed tests of this length, such as 10s.")
  private Optional<String> test = Optional.empty();

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "With --confirm: the random seed (default: 1).")
  private Optional<Long> seed = Optional.empty();

  /** The assessor, confirming if that was asked. */
  public Assessor apply(Assessor assessor) {
    if (!confirm) {
      if (limit.isPresent() || test.isPresent() || seed.isPresent()) {
        throw new InputException("error: --limit, --test and --seed go only with --confirm.");
      }
      return assessor;
    }
    ConfirmOptions usual = ConfirmOptions.DEFAULT;
    long flows = limit.map(text -> Arguments.flows("--limit", text)).orElse(usual.limit());
    OptionalDouble seconds = test.stream().mapToDouble(Arguments::testSeconds).findAny();
    return assessor.confirming(new ConfirmOptions(flows, seed.orElse(usual.seed()), seconds));
  }
}
