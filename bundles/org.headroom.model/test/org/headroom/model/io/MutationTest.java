package org.headroom.model.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.model.Models;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Severity;
import org.headroom.model.validation.Validation;
import org.headroom.model.validation.Validator;

/** A damaged file gives a model or a diagnostic, and one that loads saves as it was. */
class MutationTest {
  private static final List<String> VALUES =
      List.of(
          "",
          " ",
          "0",
          "0 bit/s",
          "0 s",
          "0 B",
          "0 %",
          "-1",
          "inf",
          "1e300",
          "1e-300",
          "1e21 bit/s",
          "1e-30 bit/s",
          "pop",
          "hill",
          "backhaul",
          "uplink",
          "uplink backhaul",
          "'",
          "true",
          "maxMin",
          "&#10;",
          "measured(");
  private static final List<String> SCRAPS =
      List.of(
          "<",
          ">",
          "/>",
          "\"",
          "'",
          "&",
          "=",
          "\n",
          "\r",
          "<!--",
          "-->",
          "<![CDATA[<]]>",
          "<?x <?>",
          "<x>",
          "<x/>",
          "\0",
          "\u00ff",
          " x='1'");

  @Property(seed = "5", tries = 1500)
  void damagedBytes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(Files.readString(Models.FORMAT_1, StandardCharsets.ISO_8859_1));
    for (int left = 1 + random.nextInt(2); left > 0 && text.length() > 0; left--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(20));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(at, text.substring(at, end));
        case 3 -> text.setCharAt(at, (char) random.nextInt(256));
        case 4 -> text.deleteCharAt(at);
        default -> text.insert(at, SCRAPS.get(random.nextInt(SCRAPS.size())));
      }
    }
    try {
      check(text.toString().getBytes(StandardCharsets.ISO_8859_1));
    } catch (ModelFileException e) {
      assertTrue(e.getMessage().matches("(?s)m\\.headroom(:\\d+)?: error: .+"), e.getMessage());
    }
  }

  @Property(seed = "6", tries = 1000)
  void oddValues(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String text = Files.readString(Models.FORMAT_1);
    int body = text.indexOf("<sharing");
    String changed =
        Pattern.compile(" (\\w+)=\"[^\"]*\"")
            .matcher(text.substring(body))
            .replaceAll(
                match ->
                    switch (random.nextInt(50)) {
                      case 0 -> "";
                      case 1 -> " $1=\"" + VALUES.get(random.nextInt(VALUES.size())) + "\"";
                      default -> "$0";
                    });
    check((text.substring(0, body) + changed).getBytes(StandardCharsets.UTF_8));
  }

  private static void check(byte[] bytes) throws IOException {
    Network network = Models.load(bytes);
    Validation validation = Validator.check(network);
    assertEquals(validation.count(Severity.ERROR) == 0, validation.study().isPresent());
    validation.findings().forEach(finding -> assertTrue(finding.line() > 0, finding::toString));
    assertArrayEquals(bytes, Models.bytes(network));
  }
}
