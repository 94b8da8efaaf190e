package org.headroom.ui.exchange.calibration;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.headroom.calibration.CalibrationOptions;
import org.headroom.exchange.draft.Setting;
import org.headroom.ui.exchange.Forms;

/** The fields for the options of a calibration. */
final class CalibrationForm {
  private static final String ZONE = "Time zone";
  private static final String DAYS = "Days";
  private static final String SERIES = "Series";
  private static final String COUNTERS = "Running totals";
  private static final String STARTS = "Times start their rows";
  private static final int COLUMNS = 8;

  private final Runnable changed;
  private final Text unit;
  private final Text zone;
  private final Text days;
  private final Text decimal;
  private final Text series;
  private final Text encoding;
  private final Button highDay;
  private final Button keepGrowth;
  private final Button counters;
  private final Button starts;

  CalibrationForm(Composite parent, Runnable changed) {
    this.changed = changed;
    Composite fields = Forms.grid(parent, COLUMNS);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
    unit = field(fields, Setting.UNIT.label(), "bit/s, B/s, Mbit/s", 1);
    zone = field(fields, ZONE, ZoneId.systemDefault().getId(), 1);
    days = field(fields, DAYS, "the last " + CalibrationOptions.DAYS, 1);
    decimal = field(fields, Setting.DECIMAL.label(), "point, comma", 1);
    String pairs = "If not named after their links: backhaul=ether1; hill=wlan2:in";
    series = field(fields, SERIES, pairs, COLUMNS - 3);
    encoding = field(fields, Setting.ENCODING.label(), "windows-1251", 1);
    Composite boxes = Forms.grid(fields, 4);
    GridDataFactory.fillDefaults().span(COLUMNS, 1).applyTo(boxes);
    highDay = box(boxes, "High day", "Each hour's 95th percentile over the days, not its mean");
    keepGrowth = box(boxes, "Keep the model's growth", "Otherwise six months of history fit it");
    counters = box(boxes, COUNTERS, "Series that are no rates are raw counters, however they look");
    starts = box(boxes, STARTS, "Otherwise the times of a table end their intervals");
  }

  /** A message that names fields in place of the command line's options. */
  static String reworded(String message, List<Path> paths) {
    return Forms.reworded(message, paths.stream().filter(path -> path.toFile().isFile()).toList())
        .replace("--timezone", Forms.quoted(ZONE))
        .replace("--days", Forms.quoted(DAYS))
        .replace("--series", Forms.quoted(SERIES))
        .replace("--counters", Forms.quoted(COUNTERS))
        .replace("--time-marks", Forms.quoted(STARTS));
  }

  /** What is typed now; throws an InputException if that makes no sense. */
  CalibrationOptions options() {
    CalibrationOptions options = new CalibrationOptions();
    Forms.items(series).forEach(options::withSeries);
    return options
        .withUnit(unit.getText())
        .withZone(zone.getText())
        .withDays(days.getText())
        .withText(decimal.getText(), encoding.getText())
        .withHighDay(highDay.getSelection())
        .keepingGrowth(keepGrowth.getSelection())
        .withCounters(counters.getSelection())
        .withTimeMarks(starts.getSelection() ? "start" : null);
  }

  private Text field(Composite parent, String label, String hint, int columns) {
    Text text = Forms.field(parent, label, hint, changed);
    GridDataFactory.fillDefaults()
        .span(columns, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(text);

    return text;
  }

  private Button box(Composite parent, String label, String hint) {
    Button box = Forms.button(parent, SWT.CHECK, label, changed);
    box.setToolTipText(hint);
    return box;
  }
}
