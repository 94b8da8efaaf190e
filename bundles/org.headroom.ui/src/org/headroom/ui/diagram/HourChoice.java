package org.headroom.ui.diagram;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.headroom.answers.Words;
import org.headroom.presentation.ShownWhatIf;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.widgets.Banner;

/** The list from which the hour on show is picked. Only a model with profiles has it. */
public final class HourChoice {
  private static final int HOURS = 24;

  private HourChoice() {}

  /** Adds it to a grid. It follows the model's analysis by itself. */
  public static void add(Composite parent, OpenModel model) {
    Combo hours = new Combo(parent, SWT.READ_ONLY);
    hours.add("Worst hour");
    IntStream.range(0, HOURS).mapToObj(Words::hour).forEach(hours::add);
    hours.setToolTipText("One hour of the day, or each site and link at its own worst");
    GridDataFactory.swtDefaults().applyTo(hours);
    hours.addListener(SWT.Selection, event -> show(model, hours.getSelectionIndex() - 1));
    model.listen(
        hours,
        change -> {
          if (change == OpenModel.Change.ANALYSIS) {
            update(hours, model);
          }
        });
    update(hours, model);
  }

  private static void update(Combo hours, OpenModel model) {
    Banner.include(hours, !model.network().getProfiles().isEmpty());
    hours.select(model.analysis().map(live -> live.hour().orElse(-1)).orElse(-1) + 1);
  }

  private static void show(OpenModel model, int hour) {
    ShownWhatIf.of(model.network()).dismiss();
    model
        .analysis()
        .ifPresent(live -> live.setHour(hour < 0 ? OptionalInt.empty() : OptionalInt.of(hour)));
  }
}
