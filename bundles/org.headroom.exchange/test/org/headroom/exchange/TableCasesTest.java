package org.headroom.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Tables in other wordings, languages and orders, among columns that mislead. */
class TableCasesTest {
  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> customers() throws IOException {
    return TableCase.allIn(Path.of("test/tables/customers.txt"), scratch);
  }

  @TestFactory
  Stream<DynamicTest> networks() throws IOException {
    return TableCase.allIn(Path.of("test/tables/networks.txt"), scratch);
  }
}
