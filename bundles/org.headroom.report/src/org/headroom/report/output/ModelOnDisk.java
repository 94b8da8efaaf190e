package org.headroom.report.output;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.headroom.core.Problem;
import org.headroom.planning.check.Baseline;
import org.headroom.planning.check.Checker;

/**
 * A model file to be checked, with its baseline beside it.
 *
 * @param name what to call it
 * @param file where it is
 * @param compiler reads and compiles it
 * @param withBaseline false to leave its baseline unread
 */
public record ModelOnDisk(
    String name, Path file, Function<Path, Problem> compiler, boolean withBaseline)
    implements Checker.SavedModel {
  /** Where its baseline is, or would be. */
  public Path baseline() {
    return BaselineFile.beside(file);
  }

  @Override
  public Problem load() {
    return compiler.apply(file);
  }

  @Override
  public Optional<Baseline> readBaseline() {
    return withBaseline && Files.exists(baseline(), LinkOption.NOFOLLOW_LINKS)
        ? Optional.of(BaselineFile.read(baseline()))
        : Optional.empty();
  }

  @Override
  public void writeBaseline(Baseline accepted) {
    BaselineFile.write(accepted, baseline());
  }
}
