package org.headroom.cli;

import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that asks one question of one model, and prints the answer. */
public abstract class ModelCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A .headroom file.")
  protected Path model;

  @Mixin protected ResultOutput printer = new ResultOutput();

  @Mixin protected StudyOptions asked = new StudyOptions();
}
