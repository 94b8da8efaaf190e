package org.headroom.report.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.AnalysisAnswer;
import org.headroom.answers.questions.ConfirmationNote;
import org.headroom.planning.Assessment;
import org.headroom.report.JsonReport;

/** The results of an analysis or a simulation. */
public record AnalysisOutput(Assessment state) implements Output {
  @Override
  public Answer answer() {
    return AnalysisAnswer.of(state);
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
    CsvReport.write(state.problem(), state.result(), out);
  }
}
