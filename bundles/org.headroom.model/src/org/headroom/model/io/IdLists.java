package org.headroom.model.io;

import java.util.List;
import org.headroom.model.xml.QuotedList;

/**
 * The text of a route or of a link's risk groups. Ids are separated by spaces. One that holds a
 * space or starts with a quote stands in single or double quotes, with that quote doubled inside:
 * {@code core 'Main Street' 'St John''s Wood'}.
 */
public final class IdLists {
  private IdLists() {}

  /** The ids in a text. */
  public static List<String> split(String text) {
    return QuotedList.split(text);
  }

  /** The text that lists these ids. */
  public static String join(List<String> ids) {
    return QuotedList.join(ids);
  }
}
