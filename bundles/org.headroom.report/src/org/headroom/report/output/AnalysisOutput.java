package org.headroom.report.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.AnalysisAnswer;
import org.headroom.answers.questions.ConfirmationNote;
import org.headroom.core.topology.Study;
import org.headroom.planning.Assessment;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;

/** The results of an analysis or a simulation. With its study, the text counts the subscribers. */
public record AnalysisOutput(Optional<Study> study, Assessment state) implements Output {
  /** Results without their study. */
  public AnalysisOutput(Assessment state) {
    this(Optional.empty(), state);
  }

  @Override
  public Answer answer() {
    return study
        .map(model -> AnalysisAnswer.of(model, state))
        .orElseGet(() -> AnalysisAnswer.of(state));
  }

  @Override
  public List<String> warnings() {
    return state.result().warnings();
  }

  @Override
  public List<String> remarks() {
    return List.of(ConfirmationNote.of(state.confirmation()));
  }

  @Override
  public void json(Writer out) throws IOException {
    JsonReport.document(out, json -> JsonReport.assessment(state, json));
  }

  @Override
  public void csv(Appendable out) throws IOException {
    new AnalysisCsv(state, new CsvWriter(out)).write();
  }
}
