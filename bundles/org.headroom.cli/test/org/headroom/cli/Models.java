package org.headroom.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small models for tests. */
public final class Models {
  private Models() {}

  /** Writes a model named Test with these elements. */
  public static Path write(Path file, String body) throws IOException {
    return Files.writeString(
        file,
        "<headroom:Network xmlns:headroom='urn:headroom:network:1' name='Test'>\n"
            + body
            + "</headroom:Network>");
  }
}
