package org.headroom.exchange.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.exchange.Importer;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.input.Imports;
import org.headroom.exchange.input.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest extends Imports {
  private final ImportSummary summary = new ImportSummary();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10          | 0 "Gbit/s"                       | 10 Gbit/s
          50          | 0\\ \\M\\b\\p\\s                 | 50 Mbps
          100000000   | 0,,                              | 100
          2500000     | #,##0.0,," Mbit/s"               | 2.5 Mbit/s
          1234567     | #,##0                            | 1234567
          5000        | 0,"k€"                           | 5000
          2500        | [>=1000]0.0,"G";0"M"             | 2.5 G
          250         | [>=1000]0.0,"G";0"M"             | 250 M
          39.9        | #,##0.00\\ "€";[Red]-0           | 39.9
          0.8         | 0%                               | 80 %
          42          | 00000                            | 00042
          0.000347222 | [ss]                             | 30 s
          0.0625      | h:mm:ss                          | 5400 s
          45292       | d-mmm                            | 2024-01-01
          45292.4375  | yyyy\\-mm\\-dd\\ hh:mm           | 2024-01-01 10:30:00
          """)
  void aNumberMeansWhatItsFormatShows(BigDecimal stored, String format, String shown) {
    assertEquals(shown, new CellFormat(format, false).show(stored));
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    String rows = row(1, "", "day") + "<row r='2'><c r='A2' s='1'><v>43830</v></c></row>";
    assertEquals(List.of("2024-01-01"), body("<workbookPr date1904='1'/>", rows, ""));
  }

  @Test
  void aRowWhoseOnlyValueAMergeCoversIsEmpty() throws IOException {
    String rows = row(1, "", "note", "rate") + row(2, "", "", "1") + row(3, "", "covered");
    assertEquals(
        List.of("|1"), body("", rows, "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>"));
  }

  @Test
  void mergedCellsHoldForEachRowButATitleDoesNot() throws IOException {
    assertEquals(
        List.of("|Mbit/s", "Hill|2", "Hill|3", "|4"),
        body(
            "",
            row(1, "", "site", "rate")
                + row(2, "", "", "Mbit/s")
                + row(3, "hidden='1'", "Hill", "1")
                + row(4, "", "", "2")
                + row(5, "", "", "3")
                + row(6, "", "", "4"),
            "<mergeCells><mergeCell ref='A1:A2'/><mergeCell ref='A3:A5'/></mergeCells>"));
  }

  @Test
  void hiddenRowsAreCountedAndFoldedOnesStay() throws IOException {
    String rows =
        row(1, "", "id")
            + row(2, "hidden='1'", "a")
            + row(3, "hidden='1' outlineLevel='1'", "b")
            + row(4, "", "c_x000D_d_x005F_x000D_");
    assertEquals(List.of("b", "c\nd_x000D_"), body("", rows, ""));
    assertEquals(1, body("", rows, "<autoFilter ref='A1:A4'/>").size());
    holds(
        String.join("\n", summary.lines(ImportSummary.Section.WARNINGS)),
        "1 hidden row is",
        "2 hidden rows are");
  }

  @Test
  void aChartHasNoFormulasToRecalculate() throws IOException {
    assertEquals(
        List.of("a"), body("<calcPr fullCalcOnLoad='1'/>", row(1, "", "id") + row(2, "", "a"), ""));
    assertEquals(List.of(), summary.lines(ImportSummary.Section.WARNINGS));
  }

  @Test
  void aFormulaSavedAsZeroIsNoZero() throws IOException {
    String rows =
        row(1, "", "from", "to", "capacity (Mbit/s)")
            + row(2, "", "a", "b").replace("</row>", "<c r='C2'><f>2*50</f><v>0</v></c></row>");
    String recalculate = "<calcPr fullCalcOnLoad='1'/>";
    List<Path> files = List.of(workbook(recalculate, rows, ""));
    holds(
        assertThrows(
                InputException.class,
                () -> Importer.read(files, new ImportOptions(), Progress.NONE))
            .getMessage(),
        "recalculate");
    assertEquals(List.of("a|b|100"), body(recalculate, rows.replace(">0<", ">100<"), ""));
    assertEquals(List.of("a|b|0"), body("", rows, ""));
  }

  private List<String> body(String settings, String rows, String rest) throws IOException {
    InputFile source = new InputFile(workbook(settings, rows, rest), null, Progress.NONE);
    Sheet sheet = WorkbookSheet.all(source, summary).get(0);
    List<String> found = new ArrayList<>();
    sheet.below(
        sheet.head().get(0),
        row ->
            found.add(
                String.join("|", IntStream.range(0, row.width()).mapToObj(row::cell).toList())));
    return found;
  }

  private static String row(int number, String attributes, String... cells) {
    StringBuilder xml = new StringBuilder("<row r='" + number + "' " + attributes + ">");
    for (int k = 0; k < cells.length; k++) {
      xml.append(
          "<c r='%c%d' t='inlineStr'><is><t>%s</t></is></c>"
              .formatted((char) ('A' + k), number, cells[k]));
    }
    return xml + "</row>";
  }

  private Path workbook(String settings, String rows, String rest) throws IOException {
    String kinds = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%<sstyles+xml'/></Types>"
                .formatted(kinds),
            "xl/workbook.xml",
            "<workbook xmlns:r='%s'>%s<sheets><sheet name='s' sheetId='1' r:id='r1'/></sheets></workbook>"
                .formatted(relations, settings),
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='r1' Type='%s/worksheet' Target='worksheets/sheet7.xml'/></Relationships>"
                .formatted(relations),
            "xl/styles.xml",
            "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
            "xl/worksheets/sheet7.xml",
            "<worksheet><sheetData>" + rows + "</sheetData>" + rest + "</worksheet>");
    Path file = folder.resolve("book.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
      zip.putNextEntry(new ZipEntry("xl/chartsheets/sheet7.xml"));
      zip.write(
          "<chartsheet><ref><f>s!A1:A2</f></ref></chartsheet>".getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }
}
