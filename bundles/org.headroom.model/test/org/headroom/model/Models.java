package org.headroom.model;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;

/** Small models for tests. */
public final class Models {
  /** The permanent example of format 1. */
  public static final Path FORMAT_1 = Path.of("test/fixtures/format-1.headroom");

  private Models() {}

  /** A file whose body starts on line 2. */
  public static String file(String body) {
    return "<headroom:Network xmlns:headroom='urn:headroom:network:1'>\n"
        + body
        + "\n</headroom:Network>\n";
  }

  /** Loads bytes as "m.headroom". */
  public static Network load(byte[] bytes) {
    return ModelFiles.load(new ByteArrayInputStream(bytes), "m.headroom");
  }

  /** Loads a whole file's text. */
  public static Network load(String text) {
    return load(text.getBytes(StandardCharsets.UTF_8));
  }

  /** The bytes of a save. */
  public static byte[] bytes(Network network) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ModelFiles.save(network, out);
    return out.toByteArray();
  }

  /** The text of a save in UTF-8. */
  public static String text(Network network) throws IOException {
    return new String(bytes(network), StandardCharsets.UTF_8);
  }
}
