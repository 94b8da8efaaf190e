package org.headroom.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Image;
import org.headroom.core.support.Units;
import org.headroom.diagram.Emphasis.Mark;
import org.headroom.ui.editing.Icon;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.editing.Remarks;
import org.headroom.ui.editing.Ui;
import org.headroom.workspace.LiveAnalysis;

/** Says beside the page tabs whether all is well. A click goes to the next finding. */
final class HealthLine {
  private final OpenModel model;
  private final CLabel label;
  private int next;

  HealthLine(CTabFolder tabs, OpenModel model, Consumer<EObject> reveal) {
    this.model = model;
    label = new CLabel(tabs, SWT.RIGHT);
    label.setMargins(12, 0, 8, 0);
    tabs.setTopRight(label, SWT.FILL);
    label.addListener(
        SWT.MouseDown,
        event -> {
          List<Remarks.Remark> all = model.remarks().all();
          if (!all.isEmpty()) {
            reveal.accept(all.get(next++ % all.size()).element());
          }
        });
    model.listen(
        label,
        change -> {
          if (change == OpenModel.Change.ANALYSIS || !model.isOpen()) {
            update();
          }
        });
  }

  private void update() {
    List<Remarks.Remark> all = model.remarks().all();
    LiveAnalysis.Phase phase = model.analysis().map(LiveAnalysis::phase).orElse(null);
    label.setCursor(all.isEmpty() ? null : label.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    if (phase == null || phase == LiveAnalysis.Phase.ANALYSING) {
      say(null, phase == null ? "" : "Analysing…");
    } else if (phase == LiveAnalysis.Phase.FAILED) {
      say(Icon.of(Mark.ERROR), model.analysis().orElseThrow().failure());
    } else if (all.isEmpty()) {
      say(Icon.OK.image(), "No problems found");
    } else {
      Mark worst = all.get(0).mark();
      long count = all.stream().filter(remark -> remark.mark() == worst).count();
      String word = worst == Mark.ERROR ? "error" : "warning";
      say(Icon.of(worst), Units.count(count, word, word + "s") + ": " + all.get(0).message());
    }
  }

  private void say(Image image, String text) {
    label.setImage(image);
    label.setText(Ui.literal(text.replace('\n', ' ')));
  }
}
