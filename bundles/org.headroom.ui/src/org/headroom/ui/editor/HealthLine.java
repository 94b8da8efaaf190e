package org.headroom.ui.editor;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.headroom.answers.Tone;
import org.headroom.core.support.Units;
import org.headroom.model.validation.Finding;
import org.headroom.ui.editing.Findings;
import org.headroom.ui.editing.Icon;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.widgets.Theme;
import org.headroom.workspace.LiveAnalysis;

/**
 * Says beside the page tabs whether all is well. A click goes to the next finding, and says it
 * whole.
 */
final class HealthLine {
  private static final int MARGINS = 56;

  private final OpenModel model;
  private final CLabel label;
  private String brief = "";
  private String whole = "";
  private int next;

  HealthLine(CTabFolder tabs, OpenModel model, Consumer<EObject> reveal) {
    this.model = model;
    label =
        new CLabel(tabs, SWT.RIGHT) {
          /** It takes only what the tabs leave. */
          @Override
          public Point computeSize(int width, int height, boolean changed) {
            return new Point(MARGINS, super.computeSize(width, height, changed).y);
          }
        };
    label.setMargins(12, 0, 8, 0);
    tabs.setTopRight(label, SWT.FILL);
    label.addListener(SWT.Resize, event -> fit());
    label.addListener(
        SWT.MouseDown,
        event -> {
          List<Finding> all = model.findings().all();
          if (all.isEmpty()) {
            model.complain(whole.equals(brief) ? "" : whole);
          } else {
            Finding finding = all.get(next++ % all.size());
            reveal.accept(finding.element());
            model.complain(finding.message());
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
    List<Finding> all = model.findings().all();
    LiveAnalysis.Phase phase = model.analysis().map(LiveAnalysis::phase).orElse(null);
    if (phase == null || phase == LiveAnalysis.Phase.ANALYSING) {
      say(null, phase == null ? "" : "Analysing…", "");
    } else if (phase == LiveAnalysis.Phase.FAILED) {
      say(Theme.icon(Tone.BAD), "No results", model.analysis().orElseThrow().failure());
    } else if (all.isEmpty()) {
      say(Icon.OK.image(), "No problems found", "");
    } else {
      Finding worst = all.get(0);
      long count = all.stream().filter(finding -> finding.isError() == worst.isError()).count();
      String word = worst.isError() ? "error" : "warning";
      say(Theme.icon(Findings.tone(worst)), Units.count(count, word, word + "s"), worst.message());
    }
  }

  private void say(Image image, String summary, String detail) {
    brief = detail.isEmpty() ? summary : summary + " (click to read)";
    whole = detail.isEmpty() ? summary : summary + ": " + detail.replace('\n', ' ');
    label.setImage(image);
    label.setToolTipText(detail.isEmpty() ? null : Ui.literal(detail));
    label.setCursor(detail.isEmpty() ? null : label.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    fit();
  }

  /** A message is shown whole or not at all. */
  private void fit() {
    GC gc = new GC(label);
    boolean fits = gc.stringExtent(whole).x + MARGINS <= label.getSize().x;
    gc.dispose();
    label.setText(Ui.literal(fits ? whole : brief));
  }
}
