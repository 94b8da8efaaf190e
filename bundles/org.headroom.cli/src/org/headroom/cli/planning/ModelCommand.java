package org.headroom.cli.planning;

import java.nio.file.Path;
import org.headroom.cli.ResultOutput;
import org.headroom.cli.StudyOptions;
import org.headroom.cli.Subcommand;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that asks one question of one model. */
abstract class ModelCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A .headroom file.")
  Path model;

  @Mixin ResultOutput printer = new ResultOutput();

  @Mixin StudyOptions asked = new StudyOptions();
}
