package org.headroom.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.headroom.exchange.input.Message;
import org.junit.jupiter.api.Test;

class MessageTest {
  @Test
  void aQuoteIsShortenedButAnOptionsValueIsNot() {
    String title = "x".repeat(70);
    assertEquals(
        '"' + "x".repeat(60) + "...\": use \"" + title + '"',
        Message.of("%q: use %o", title, title));
  }

  @Test
  void percentSignsAndDollarsStayText() {
    assertEquals("3 % of $1 %s, not 5", Message.of("3 % of %s, not %s", "$1 %s", 5));
  }
}
