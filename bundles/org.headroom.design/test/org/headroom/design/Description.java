package org.headroom.design;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The text of the viewpoint's description, as it is or with a planted fault. */
final class Description {
  /** Beside the other bundles, as Sirius names it. */
  static final Path FILE = Path.of("..", ViewpointRegistration.DESCRIPTION);

  private Description() {}

  static String text() throws IOException {
    return DescriptionTemplate.expand(Files.readString(FILE));
  }

  static String misspelt(String right, String wrong) throws IOException {
    String text = text();
    int at = text.indexOf(right);
    assertTrue(at >= 0, "the description no longer holds " + right);
    return text.substring(0, at) + wrong + text.substring(at + right.length());
  }
}
