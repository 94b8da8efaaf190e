package org.headroom.ui.exchange.calibration;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.headroom.answers.Answer;
import org.headroom.answers.Note;
import org.headroom.calibration.Calibration;
import org.headroom.calibration.CalibrationAnswer;
import org.headroom.calibration.CalibrationOptions;
import org.headroom.calibration.Calibrator;
import org.headroom.core.support.InputException;
import org.headroom.ui.exchange.Forms;
import org.headroom.ui.exchange.ModelUpdate;
import org.headroom.ui.results.parts.AnswerPane;
import org.headroom.ui.widgets.Background;
import org.headroom.ui.widgets.Notice;
import org.headroom.workspace.MonitorProgress;

/** Offers the options of a calibration, and shows its outcome as they change. */
final class FitPage extends WizardPage {
  private static final int PAUSE_MILLIS = 400;

  private final CountersPage files;
  private final Runnable start = this::start;
  private CalibrationForm form;
  private AnswerPane pane;
  private Background fitting;
  private ModelUpdate model;
  private Calibration shown;

  FitPage(CountersPage files) {
    super("fit", "Preview", null);
    setDescription("Finish puts this traffic into the model, as one edit that can be undone.");
    this.files = files;
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Forms.grid(parent, 1);
    form = new CalibrationForm(page, this::changed);
    Composite preview = Forms.grid(page, 1);
    GridDataFactory.fillDefaults().grab(true, true).hint(880, 380).applyTo(preview);
    pane = AnswerPane.standalone(preview);
    fitting = new Background("Calibrating", page);
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    stop();
    if (visible) {
      model = ModelUpdate.of(files.model());
      pane.clear();
      start();
    }
  }

  /** Makes the model what the preview shows. */
  void apply() {
    model.apply(shown.network(), "Calibrate");
  }

  private void stop() {
    getControl().getDisplay().timerExec(-1, start);
    fitting.cancel();
    setPageComplete(false);
    pane.setStatus(Optional.of(Notice.plain("Reading the files...")), true);
  }

  private void changed() {
    stop();
    getControl().getDisplay().timerExec(PAUSE_MILLIS, start);
  }

  private void start() {
    if (getControl().isDisposed()) {
      return;
    }
    try {
      CalibrationOptions options = form.options();
      List<Path> paths = files.paths();
      ModelUpdate source = model;
      fitting.compute(
          monitor ->
              Calibrator.run(
                  source.copy(), paths, options, new MonitorProgress(monitor, "Calibrating")),
          this::show,
          this::fail);
    } catch (InputException e) {
      fail(e.getMessage());
    }
  }

  private void show(Calibration result) {
    shown = result;
    pane.setStatus(Optional.empty(), false);
    List<Path> paths = files.paths();
    pane.show(() -> reworded(CalibrationAnswer.of(result), paths), Optional.empty(), result);
    setPageComplete(true);
  }

  private void fail(String why) {
    pane.setStatus(Optional.of(Notice.error(CalibrationForm.reworded(why, files.paths()))), true);
  }

  private static Answer reworded(Answer answer, List<Path> paths) {
    return new Answer(
        answer.title(),
        answer.headline(),
        answer.notes().stream()
            .map(note -> new Note(note.tone(), CalibrationForm.reworded(note.text(), paths)))
            .toList(),
        answer.exhibits(),
        answer.footnotes(),
        answer.warnings().stream().map(text -> CalibrationForm.reworded(text, paths)).toList());
  }
}
