package org.headroom.model.sizes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.headroom.core.SizeLaw;
import org.headroom.core.SizeLaw.Point;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;
import org.headroom.model.quantity.Decimal;

/** A file of rows {@code size cumulative} that rise to 1 or to 100, perhaps after their mean. */
final class SizeFile {
  private static final long MOST_BYTES = 16_000_000;
  private static final double MEAN_TOLERANCE = 0.005;

  private final Path file;
  private final double unitBits;
  private final List<Point> rows = new ArrayList<>();
  private double statedMeanBits = Double.NaN;
  private int line;

  private SizeFile(Path file, double unitBits) {
    this.file = file;
    this.unitBits = unitBits;
  }

  static SizeLaw.Measured read(Path file, double unitBits, boolean stepwise) {
    SizeFile reader = new SizeFile(file, unitBits);
    reader.text().lines().forEach(reader::readLine);
    return reader.law(stepwise);
  }

  private String text() {
    try {
      if (!Files.isRegularFile(file)) {
        throw fault("does not exist, or is no ordinary file");
      }
      if (Files.size(file) > MOST_BYTES) {
        throw fault("is larger than 16 MB. Give a distribution function, not a trace");
      }
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
    } catch (IOException e) {
      throw new InputException("The size file " + file + " cannot be read.", e);
    }
  }

  private void readLine(String text) {
    line++;
    String row = text.strip();
    if (row.isEmpty() || row.startsWith("#")) {
      return;
    }
    String[] cells = row.split("\\s*[,;]\\s*|\\s+");
    if (cells.length == 1 && rows.isEmpty() && Double.isNaN(statedMeanBits)) {
      statedMeanBits = number(cells[0]) * unitBits;
      return;
    }
    if (cells.length != 2) {
      throw lineFault("must hold a size and a cumulative probability");
    }
    Point point = new Point(number(cells[0]) * unitBits, number(cells[1]));
    Point last = rows.isEmpty() ? point : rows.get(rows.size() - 1);
    if (point.bits() < last.bits() || point.cumulative() < last.cumulative()) {
      throw lineFault("is below the row before it, but both columns must rise");
    }
    rows.add(point);
  }

  private double number(String cell) {
    Decimal number = Decimal.of(cell);
    if (number.problem().isPresent() || number.value() < 0) {
      throw lineFault("must hold only numbers, none negative. Start a heading with #");
    }
    return number.value();
  }

  private SizeLaw.Measured law(boolean stepwise) {
    if (rows.isEmpty()) {
      throw fault("has no rows of a size and a cumulative probability");
    }
    double whole = rows.get(rows.size() - 1).cumulative();
    if (whole != 1 && whole != 100) {
      throw fault("must end at a probability of 1 or 100, but ends at " + whole);
    }
    SizeLaw.Measured law =
        new SizeLaw.Measured(
            rows.stream().map(row -> new Point(row.bits(), row.cumulative() / whole)).toList(),
            stepwise);
    if (law.mean() == 0) {
      throw fault("has only flows of size 0");
    }
    if (Math.abs(law.mean() - statedMeanBits) > MEAN_TOLERANCE * law.mean()) {
      throw fault(
          "states a mean of %s, but its rows give %s with this interpolation"
              .formatted(Units.size(statedMeanBits), Units.size(law.mean())));
    }
    return law;
  }

  private InputException fault(String what) {
    return new InputException("The size file " + file + " " + what + ".");
  }

  private InputException lineFault(String what) {
    return new InputException("Line " + line + " of the size file " + file + " " + what + ".");
  }
}
