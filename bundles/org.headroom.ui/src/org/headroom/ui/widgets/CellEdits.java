package org.headroom.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;

/** Makes a {@link DataTable} editable, with a blank line at its end. */
public interface CellEdits {
  /**
   * What can be typed in a cell.
   *
   * @param text what the box starts with; leaving that as it is changes nothing
   * @param hint what an empty box shows
   * @param choices the values to offer, if there is a list of them
   * @param accept takes a text, or says why not and returns false
   */
  record Prompt(String text, String hint, List<String> choices, Predicate<String> accept) {
    /** Copies the list. */
    public Prompt {
      choices = List.copyOf(choices);
    }
  }

  /** The prompt for a column of these rows, or of the blank line if there are none. */
  Optional<Prompt> prompt(List<EObject> rows, int column);

  /** Hears whether a box holds text that has not been entered. */
  void typing(boolean pending);
}
