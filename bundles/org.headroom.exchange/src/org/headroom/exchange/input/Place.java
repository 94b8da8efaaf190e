package org.headroom.exchange.input;

/**
 * Where something stands in the input.
 *
 * @param file the file's name as the user gave it, with the sheet's if it is a workbook
 * @param line counted from 1; 0 for the whole file
 */
public record Place(String file, long line) implements Located {

  /** All of a file, or an option that stands in for one. */
  public static Place of(Object file) {
    return new Place(file.toString(), 0);
  }

  @Override
  public Place place() {
    return this;
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
