package org.headroom.exchange.input;

import org.headroom.core.support.Units;

/** Bounds on input, all well above real use. */
public final class Limits {
  /** The size of a file. */
  public static final long FILE_BYTES = 500_000_000;

  /** The size of a workbook, or of input from a pipe: both are held in memory. */
  public static final int HELD_BYTES = 100_000_000;

  /** The size of a workbook once unpacked. */
  public static final long UNPACKED_BYTES = 2_000_000_000;

  /** How many times a large workbook may grow when unpacked; real ones grow about tenfold. */
  public static final int UNPACKED_RATIO = 100;

  /** The parts of a workbook. */
  public static final int WORKBOOK_PARTS = 10_000;

  /** The characters of one row, tag or value. */
  public static final int ITEM_CHARS = 1_000_000;

  /** The columns of a table; a spreadsheet has no more. */
  public static final int COLUMNS = 16_384;

  /** The nesting of XML, JSON and GML. */
  public static final int DEPTH = 200;

  /** The nodes, links and classes of a model, together. */
  public static final int ELEMENTS = 4_000_000;

  /** The lines of a CSV file, or the rows of a workbook. */
  public static final int ROWS = 4_000_000;

  /** The elements of a file that describes a topology. */
  public static final int GRAPH_ELEMENTS = 1_000_000;

  /** The titles of a table that is no matrix, or the attributes that a graph declares. */
  public static final int TITLES = 1_000;

  /** The paths into which forwarding rules may split one demand. */
  public static final int PATHS = 1_000;

  private Limits() {}

  /** Throws if {@code subject}, such as "the file", has more {@code things} than a limit. */
  public static void require(long count, long limit, Located where, String subject, String things) {
    if (count > limit) {
      throw where.error("%s passes the limit of %s %s.", subject, Units.count(limit), things);
    }
  }

  /** Throws if {@code things} are nested too deeply. */
  public static void requireShallow(int depth, Located where, String things) {
    if (depth > DEPTH) {
      throw where.error("%s are nested deeper than the limit of %s.", things, DEPTH);
    }
  }
}
