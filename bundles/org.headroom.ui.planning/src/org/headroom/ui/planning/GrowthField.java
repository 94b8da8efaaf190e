package org.headroom.ui.planning;

import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Text;
import org.headroom.core.support.InputException;
import org.headroom.ui.results.parts.Fields;
import org.headroom.ui.results.parts.OptionBar;

/** The optional yearly growth of traffic. */
final class GrowthField {
  private final Text text;

  GrowthField(OptionBar bar) {
    text =
        bar.text(
            "Yearly growth:", "Of the groups that state none. It turns headroom into time", "", 9);
    text.setMessage("e.g. 30 %");
  }

  OptionalDouble read() {
    if (text.getText().isBlank()) {
      return OptionalDouble.empty();
    }
    double growth = Fields.share("Yearly growth", text.getText());
    if (growth <= 0) {
      throw new InputException("Yearly growth: it must be above 0 %.");
    }
    return OptionalDouble.of(growth);
  }
}
