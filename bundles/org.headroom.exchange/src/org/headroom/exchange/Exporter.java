package org.headroom.exchange;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Spreadsheets;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.input.Message;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.table.TableField;
import org.headroom.exchange.table.TableKind;
import org.headroom.model.network.Network;

/** Writes a model as tables that an import reads back without loss. */
public final class Exporter {
  private static final CSVFormat CSV = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
  private static final int LONGEST_CELL = 32_767;
  private static final int ROWS_PER_FLUSH = 10_000;

  /** A number that a spreadsheet stores and shows exactly as it is written. */
  private static final Pattern EXACT =
      Pattern.compile("(?=.{1,15}$)(0|-?[1-9]\\d*|-?(0|[1-9]\\d*)\\.\\d*[1-9])");

  private Exporter() {}

  /** The files that {@link #write(Network, Path, String)} would replace. */
  public static List<Path> replaced(Path target) {
    Stream<Path> files =
        Files.isDirectory(target)
            ? tableNames().stream().map(name -> target.resolve(name + ".csv"))
            : Stream.of(target);
    return files.filter(Files::exists).toList();
  }

  /** The names of the tables. */
  public static List<String> tableNames() {
    return TableKind.ofModel().stream().map(TableKind::title).toList();
  }

  /**
   * Writes a workbook if {@code target} ends in .xlsx, one table if it ends in .csv, and else a
   * folder of CSV files. Each file is replaced whole or not at all.
   *
   * @param table the name of the only table to write, or null for all
   * @return a line for each table written
   * @throws InputException if the model does not fit the target, or writing fails
   */
  public static List<String> write(Network network, Path target, String table) {
    List<ExportTable> tables =
        (table == null ? TableKind.ofModel().stream() : Stream.of(kind(table)))
            .map(kind -> new ExportTable(network, kind))
            .toList();
    String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
    if (name.endsWith(".xlsx")) {
      List<ExportTable> filled =
          tables.stream().filter(each -> each.size() > 0 || table != null).toList();
      AtomicFiles.write(target, out -> workbook(filled, target, out));
      return filled.stream()
          .map(each -> line(target + "[" + each.kind().title() + "]", each))
          .toList();
    }
    if (!name.endsWith(".csv")) {
      return folder(tables, target);
    }
    if (table == null) {
      throw Place.of(target)
          .error(
              "a CSV file holds one table. Choose it with --table, or name an .xlsx file or a folder to write them all.");
    }
    return List.of(csv(tables.get(0), target));
  }

  /** A warning if the model has errors, some of which its tables cannot show. */
  public static Optional<String> caveat(Network network) {
    int errors = MissingValues.errors(network).size();
    String text =
        "the model has %s. Values are written as they stand, and unknown attributes are left out.";
    return errors == 0
        ? Optional.empty()
        : Optional.of(Message.of(text, Units.count(errors, "error", "errors")));
  }

  /** Writes one table as CSV. */
  public static void write(Network network, String table, Appendable out) throws IOException {
    csv(new ExportTable(network, kind(table)), out);
  }

  private static TableKind kind(String table) {
    String names = String.join(", ", tableNames());
    return TableKind.named(table)
        .filter(TableKind.ofModel()::contains)
        .orElseThrow(() -> Message.refusal("--table: %q is none of %s.", table, names));
  }

  private static List<String> folder(List<ExportTable> tables, Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw Place.of(folder)
          .error("this is no folder. Name a folder, an .xlsx file or a .csv file.");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw InputException.cannot("write", folder, e);
    }
    List<String> lines = new ArrayList<>();
    for (ExportTable table : tables) {
      Path file = folder.resolve(table.kind().title() + ".csv");
      // The rows of an earlier export would come back with the next import of this folder.
      if (table.size() > 0 || tables.size() == 1 || Files.exists(file)) {
        lines.add(csv(table, file));
      }
    }
    return lines;
  }

  private static String csv(ExportTable table, Path file) {
    AtomicFiles.write(
        file,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          // Without the mark, Excel reads the file in the local code page.
          text.write('\ufeff');
          csv(table, text);
          text.flush();
        });
    return line(file.toString(), table);
  }

  private static void csv(ExportTable table, Appendable out) throws IOException {
    CSV.printRecord(out, table.columns().stream().map(TableField::title).toArray());
    for (int row = 0; row < table.size(); row++) {
      List<String> cells = new ArrayList<>();
      for (TableField field : table.columns()) {
        String cell = table.cell(row, field);
        cells.add(
            field.isPlainNumber() && Numbers.isPlain(cell) ? cell : Spreadsheets.asText(cell));
      }
      CSV.printRecord(out, cells.toArray());
    }
  }

  private static void workbook(List<ExportTable> tables, Path target, OutputStream out)
      throws IOException {
    Place place = Place.of(target);
    try (Workbook workbook = new Workbook(out, "Headroom", null)) {
      for (ExportTable table : tables) {
        if (table.size() >= Worksheet.MAX_ROWS) {
          throw place.error(
              "the %s are more than a sheet has rows. Export to a folder of CSV files.",
              table.kind().title());
        }
        sheet(table, workbook.newWorksheet(table.kind().title()), place);
      }
    }
  }

  private static void sheet(ExportTable table, Worksheet sheet, Place place) throws IOException {
    List<TableField> columns = table.columns();
    sheet.freezePane(0, 1);
    for (int column = 0; column < columns.size(); column++) {
      sheet.value(0, column, columns.get(column).title());
      sheet.style(0, column).bold().set();
      sheet.width(column, columns.get(column).isPlainNumber() ? 12 : 22);
    }
    for (int row = 0; row < table.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        String cell = table.cell(row, columns.get(column));
        if (cell.length() > LONGEST_CELL) {
          throw place.error(
              "%q is longer than a cell can be. Export to a folder of CSV files.", cell);
        }
        if (columns.get(column).isPlainNumber() && EXACT.matcher(cell).matches()) {
          sheet.value(row + 1, column, new BigDecimal(cell));
        } else if (!cell.isEmpty()) {
          // A string cell is never evaluated, whatever it starts with.
          sheet.inlineString(row + 1, column, cell);
        }
      }
      if ((row + 1) % ROWS_PER_FLUSH == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  private static String line(String name, ExportTable table) {
    return name + ": " + Units.count(table.size(), "row", "rows");
  }
}
