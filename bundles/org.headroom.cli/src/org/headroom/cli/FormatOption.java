package org.headroom.cli;

import picocli.CommandLine.Option;

/** The option {@code --format}, for commands to mix in. */
public class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "The form of the output (default: text).")
  private Format format = Format.TEXT;

  /** The chosen form. */
  public Format value() {
    return format;
  }
}
