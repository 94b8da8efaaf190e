package org.headroom.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.input.Limits;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostileInputTest {
  @TempDir Path folder;
  private Scratch scratch;

  @BeforeEach
  void makeFolder() {
    scratch = new Scratch(folder);
  }

  @Test
  void emptyAndForeignFilesAreNamed() {
    scratch.refuses("in1: error: the file is empty", "\ufeff \r\n");
    scratch.refuses(
        "in1: error: this is no text file",
        (Object) new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 1});
    scratch.refuses("in1: error: XML that starts with <html>", "<html><body/></html>");
    scratch.refuses("in1: error: no header of a known table", "Dear Sir,\nthe mast fell over.\n");
    scratch.refuses("in1:1: error: \"name\" should be an object", "{\"name\": \"package\"}");
    scratch.refuses("in1: error: there is nothing to import", "from,to,capacity\n");
    scratch.refuses("absent: error: cannot read it", folder.resolve("absent"));
  }

  @Test
  void everyCutOfAStructuredFileIsRefused() {
    for (String whole :
        List.of(Samples.GRAPHML, Samples.GML, Samples.SITES, Samples.PLAN, Samples.GRAPH)) {
      for (int length = 0; length < whole.strip().length(); length += 7) {
        scratch.refuses("in1", Scratch.with(Setting.UNIT, "Mbit/s"), whole.substring(0, length));
      }
    }
  }

  @Test
  void entitiesAreNeverResolved() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "hidden");
    String doctype = "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>";
    scratch.refuses(
        "DOCTYPE",
        Samples.GRAPHML.replace("<graphml", doctype + "<graphml").replace("Old Town", "&e;"));
    scratch.refuses("DOCTYPE", doctype + Samples.PLAN);
    scratch.refuses("DOCTYPE", (Object) zip(doctype + "<workbook>&e;</workbook>"));
  }

  @Test
  void nestingAndLengthHaveLimits() {
    scratch.refuses("limit of 200", "graph [ " + "a [ ".repeat(100_000));
    scratch.refuses("limit of 200", "<network>" + "<layer>".repeat(100_000));
    scratch.refuses("limit of 200", "{\"a\":{\"children\":".repeat(100_000));
    scratch.refuses(
        "in1:4: error: a row or value is longer than the limit",
        Scratch.LINKS + "\"" + "x\n".repeat(600_000));
    scratch.refuses("longer than the limit", "<graphml a='" + "x".repeat(1_100_000));
    scratch.refuses("limit of 16,384 columns", "a" + ",b".repeat(20_000));
    scratch.refuses("limit of 4,000,000 lines", Scratch.LINKS + "a\n".repeat(Limits.ROWS));
    scratch.refuses("above the limit of 4,000,000", "NODES 999999999\n");
  }

  @Test
  void aHugeFileIsRefusedUnread() throws IOException {
    Path huge = folder.resolve("huge");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1);
    }
    scratch.refuses("above the limit of 500 MB", huge);
  }

  @Test
  void workbooksThatWouldSwellAreRefused() throws IOException {
    scratch.refuses(
        "unpacks to more than 20 MB",
        (Object)
            zip("<workbook>" + ("<a>" + " ".repeat(1000) + "</a>").repeat(21_000) + "</workbook>"));
    scratch.refuses("outside any sheet", (Object) zip("<workbook><c r='ZZZZZZ1'/></workbook>"));
    scratch.refuses("damaged or cut short", (Object) Arrays.copyOf(zip("<workbook/>"), 60));
  }

  private static byte[] zip(String workbook) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      zip.write(workbook.getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }
}
