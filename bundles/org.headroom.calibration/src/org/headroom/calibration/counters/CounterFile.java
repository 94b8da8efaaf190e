package org.headroom.calibration.counters;

import java.time.ZoneId;
import java.util.List;
import java.util.regex.Pattern;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.Notes;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.sheet.CsvSheet;
import org.headroom.exchange.sheet.Numerals;
import org.headroom.exchange.sheet.Sheet;
import org.headroom.exchange.sheet.WorkbookSheet;

/** Tells the formats of monitoring tools apart by their content, and reads them. */
public final class CounterFile {
  /** How a file turned out. */
  public enum Outcome {
    /** It holds no measured traffic. */
    FOREIGN,
    LOCAL_TIMES,
    ABSOLUTE_TIMES
  }

  /** The formats, for messages. */
  public static final String KNOWN =
      "Calibrate reads MRTG logs; rrdtool's dump, xport and fetch; Prometheus JSON; and CSV or .xlsx tables with a column of times, as Cacti, Grafana, PRTG and Zabbix give them.";

  private static final Pattern MRTG =
      Pattern.compile("(\\d{9,10} -?\\d+ -?\\d+\\s+)?\\d{9,10}( \\d+){4}\\h*\\R");
  private static final Pattern FETCHED = Pattern.compile("[\\w -]+\\s+\\d{9,10}: ");
  private static final int SNIFFED = 4_000;

  private final ZoneId zone;
  private final ImportOptions tables;
  private final Notes notes;

  /** {@code tables} has the options for text and numbers; remarks go to {@code notes}. */
  public CounterFile(ZoneId zone, ImportOptions tables, Notes notes) {
    this.zone = zone;
    this.tables = tables;
    this.notes = notes;
  }

  /** Hands the series of a file to {@code sink}. */
  public Outcome read(InputFile source, SeriesSink sink) {
    if (source.startsWith("RRD\0")) {
      throw source.error(
          "a binary RRD file can be read only on the kind of machine that wrote it. There, run: rrdtool dump FILE.rrd FILE.xml");
    }
    source.requireUnpacked();
    if (source.startsWith("PK\3\4")) {
      return tables(source, WorkbookSheet.all(source, notes), sink);
    }
    String whole = source.head().stripLeading();
    String head = whole.substring(0, Math.min(whole.length(), SNIFFED));
    if (head.isEmpty() || head.indexOf('\0') >= 0) {
      return Outcome.FOREIGN;
    }
    if (head.startsWith("<") || head.startsWith("{") || head.matches("(?s)\\[\\s*\\{.*")) {
      return structured(source, head, sink);
    }
    if (MRTG.matcher(head).lookingAt()) {
      LineFormats.mrtg(source, sink);
    } else if (FETCHED.matcher(head).lookingAt()) {
      LineFormats.fetched(source, sink);
    } else {
      return tables(source, List.of(new CsvSheet(source)), sink);
    }
    return Outcome.ABSOLUTE_TIMES;
  }

  private static Outcome structured(InputFile source, String head, SeriesSink sink) {
    if (head.matches("(?s).*<rrd[\\s>].*")) {
      new RrdFormats(source, sink).dump();
    } else if (head.contains("<xport>")) {
      new RrdFormats(source, sink).xportXml();
    } else if (head.startsWith("<")) {
      return Outcome.FOREIGN;
    } else if (head.matches("(?s).*\"(resultType|errorType|metric)\".*")) {
      PrometheusJson.read(source, sink);
    } else if (head.contains("\"legend\"") || head.contains("RRDtool")) {
      new RrdFormats(source, sink).xportJson();
    } else {
      return Outcome.FOREIGN;
    }
    return Outcome.ABSOLUTE_TIMES;
  }

  private Outcome tables(InputFile source, List<Sheet> sheets, SeriesSink sink) {
    Outcome outcome = Outcome.FOREIGN;
    for (Sheet sheet : sheets) {
      TableLayout layout = TableLayout.find(sheet).orElse(null);
      if (layout != null && !layout.values().isEmpty()) {
        int[] columns = layout.values().stream().mapToInt(TableLayout.Values::column).toArray();
        Numerals numerals = new Numerals(sheet, layout.header(), columns, tables, notes);
        boolean absolute =
            new TableReader(sheet, layout, source.stem(), sink, zone, numerals).read();
        outcome =
            absolute || outcome == Outcome.ABSOLUTE_TIMES
                ? Outcome.ABSOLUTE_TIMES
                : Outcome.LOCAL_TIMES;
      }
    }
    return outcome;
  }
}
