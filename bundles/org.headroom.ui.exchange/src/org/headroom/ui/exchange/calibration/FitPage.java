package org.headroom.ui.exchange.calibration;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.headroom.answers.Answer;
import org.headroom.answers.Note;
import org.headroom.calibration.Calibration;
import org.headroom.calibration.CalibrationAnswer;
import org.headroom.calibration.CalibrationOptions;
import org.headroom.calibration.Calibrator;
import org.headroom.core.Progress;
import org.headroom.ui.exchange.Forms;
import org.headroom.ui.exchange.LivePage;
import org.headroom.ui.exchange.ModelUpdate;
import org.headroom.ui.results.parts.AnswerPane;
import org.headroom.ui.widgets.Notice;

/** Offers the options of a calibration, and shows its outcome as they change. */
final class FitPage extends LivePage<Calibration> {
  private final CountersPage files;
  private CalibrationForm form;
  private AnswerPane pane;
  private ModelUpdate model;
  private Calibration shown;

  FitPage(CountersPage files) {
    setDescription("Finish puts this traffic into the model, as one edit that can be undone.");
    this.files = files;
  }

  /** Makes the model what the preview shows. */
  void apply() {
    model.apply(shown.network(), "Calibrate");
  }

  @Override
  protected void createContents(Composite page) {
    form = new CalibrationForm(page, this::changed);
    Composite preview = Forms.grid(page, 1);
    GridDataFactory.fillDefaults().grab(true, true).hint(880, 380).applyTo(preview);
    pane = AnswerPane.standalone(preview);
  }

  @Override
  protected void enter() {
    model = ModelUpdate.of(files.model());
    pane.clear();
  }

  @Override
  protected Function<Progress, Calibration> work() {
    CalibrationOptions options = form.options();
    List<Path> paths = files.paths();
    ModelUpdate source = model;
    return progress -> Calibrator.run(source.copy(), paths, options, progress);
  }

  @Override
  protected void showBusy() {
    pane.setStatus(Optional.of(Notice.plain("Reading the files...")), true);
  }

  @Override
  protected void show(Calibration result) {
    shown = result;
    pane.setStatus(Optional.empty(), false);
    List<Path> paths = files.paths();
    pane.show(() -> reworded(CalibrationAnswer.of(result), paths), Optional.empty(), result);
  }

  @Override
  protected void fail(String why) {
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
