package org.headroom.exchange.draft;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;

/** Collects the errors of single rows, so that one run names them all. */
public final class BadRows {
  private static final int MOST_ROWS = 1_000;
  private static final Pattern LOCATED = Pattern.compile("(?s)(.*?):(\\d+): error: (.*)");

  /** What is wrong, wherever in a file. */
  private record Fault(String file, String cause) {}

  private final Map<Fault, List<String>> lines = new LinkedHashMap<>();
  private final Set<String> seen = new HashSet<>();
  private int rows;

  /** Reads one row. Its error is kept for {@link #check}. */
  public void attempt(Runnable row) {
    try {
      row.run();
    } catch (InputException e) {
      add(e);
    }
  }

  /** Keeps an error for {@link #check}; throws at once if there are too many to go on. */
  public void add(InputException error) {
    if (!seen.add(error.getMessage())) {
      return;
    }
    Matcher located = LOCATED.matcher(error.getMessage());
    boolean inRow = located.matches();
    Fault fault =
        inRow ? new Fault(located.group(1), located.group(3)) : new Fault("", error.getMessage());
    List<String> known = lines.computeIfAbsent(fault, key -> new ArrayList<>());
    if (inRow) {
      known.add(located.group(2));
    }
    if (++rows >= MOST_ROWS) {
      throw new InputException(
          text() + "\nerror: reading stopped after " + Units.count(rows) + " faults.");
    }
  }

  /** Throws one error that names all the bad rows so far, if there are any. */
  public void check() {
    if (rows > 0) {
      throw new InputException(text());
    }
  }

  /** Runs a whole reader. If it gives up, its error follows those of the rows before it. */
  public void during(Runnable reader) {
    try {
      reader.run();
    } catch (InputException e) {
      throw rows == 0 || e.getMessage().startsWith(text())
          ? e
          : new InputException(text() + "\n" + e.getMessage());
    }
    check();
  }

  private String text() {
    List<String> errors = new ArrayList<>();
    lines.forEach((fault, where) -> errors.add(where.isEmpty() ? fault.cause : line(fault, where)));
    return String.join("\n", errors);
  }

  private static String line(Fault fault, List<String> where) {
    List<String> others = where.subList(1, where.size());
    String also =
        (others.size() == 1 ? " So too in line " : " So too in lines ")
            + String.join(", ", others)
            + ".";
    return fault.file
        + ":"
        + where.get(0)
        + ": error: "
        + fault.cause
        + (others.isEmpty() ? "" : also);
  }
}
