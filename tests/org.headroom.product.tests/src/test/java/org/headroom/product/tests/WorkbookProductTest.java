package org.headroom.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Excel pads a workbook's parts with a zip field whose reader needs a library of its own. */
class WorkbookProductTest {
  private static final short GROWTH_HINT = (short) 0xa220;
  private static final short GROWTH_HINT_SIGNATURE = (short) 0xa028;
  private static final short PADDING = 256;

  @Test
  void theProductReadsAWorkbookZippedAsExcelZipsIt(@TempDir Path folder) throws Exception {
    Path model = Checkout.ROOT.resolve("examples/wireless-isp.headroom");
    headroom(folder, "export", model.toString(), "--output", "plain.xlsx");
    rezip(folder.resolve("plain.xlsx"), folder.resolve("excel.xlsx"));
    headroom(folder, "import", "plain.xlsx", "--output", "plain.headroom");
    headroom(folder, "import", "excel.xlsx", "--output", "excel.headroom");
    String imported = Files.readString(folder.resolve("excel.headroom"));
    assertTrue(imported.contains("<subscribers"), imported);
    assertEquals(Files.readString(folder.resolve("plain.headroom")), imported);
  }

  private static void headroom(Path folder, String... arguments) throws Exception {
    String[] command = new String[arguments.length + 1];
    command[0] = Checkout.INSTALLED.resolve("headroom").toString();
    System.arraycopy(arguments, 0, command, 1, arguments.length);
    Checkout.Outcome outcome = Checkout.run(folder, Map.of(), command);
    assertEquals(0, outcome.exitCode(), outcome.err());
  }

  private static void rezip(Path from, Path to) throws IOException {
    ByteBuffer extra = ByteBuffer.allocate(8 + PADDING).order(ByteOrder.LITTLE_ENDIAN);
    extra.putShort(GROWTH_HINT).putShort((short) (4 + PADDING));
    extra.putShort(GROWTH_HINT_SIGNATURE).putShort(PADDING);
    try (ZipFile in = new ZipFile(from.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(to))) {
      for (ZipEntry part : Collections.list(in.entries())) {
        ZipEntry padded = new ZipEntry(part.getName());
        padded.setExtra(extra.array());
        out.putNextEntry(padded);
        in.getInputStream(part).transferTo(out);
      }
    }
  }
}
