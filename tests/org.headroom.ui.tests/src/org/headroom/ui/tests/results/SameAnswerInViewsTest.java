package org.headroom.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.headroom.answers.questions.Review;
import org.headroom.core.Progress;
import org.headroom.core.topology.Study;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.validation.Validator;
import org.headroom.planning.Assessor;
import org.headroom.report.TextRenderer;
import org.headroom.report.html.HtmlReport;
import org.headroom.report.output.AnalysisOutput;
import org.headroom.ui.results.ChartsView;
import org.headroom.ui.results.GroupsView;
import org.headroom.ui.tests.Workbench;
import org.headroom.workspace.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The workbench, the text and the report name the same worst group and the same link to blame. */
class SameAnswerInViewsTest {
  private static final Path EXAMPLES = Path.of("../../examples");
  private static final Pattern TAG = Pattern.compile("<[^>]*>");

  @RegisterExtension final Desk desk = new Desk();

  @Test
  void onEveryExample() throws IOException, CoreException {
    List<Path> models;
    try (Stream<Path> files = Files.walk(EXAMPLES)) {
      models = files.filter(file -> file.toString().endsWith(".headroom")).sorted().toList();
    }
    assertTrue(models.size() > 5, models.toString());
    desk.page().hideView(desk.page().findViewReference(ChartsView.ID));
    Panel groups = desk.view(GroupsView.ID);
    for (Path model : models) {
      Workbench.waitForAnalysis(
          Workbench.open(
              desk.write("m" + models.indexOf(model) + ".headroom", Files.readString(model))));

      Panel.until(
          () -> !groups.column("Group").isEmpty() && !groups.table().isStale(),
          () -> model + ": " + groups.says());
      String worst = groups.column("Group").get(0);
      String blamed = groups.column("Held back by").stream().findFirst().orElse("");

      Study study = Validator.check(ModelFiles.load(model)).requireStudy();
      Assessor assessor = new Assessor(Solvers.analysis());
      StringWriter text = new StringWriter();
      new AnalysisOutput(study, assessor.assess(study.problem(), Progress.NONE))
          .text(new TextRenderer(new PrintWriter(text), TextRenderer.DEFAULT_ROWS));
      List<String> outputs = new ArrayList<>(List.of(groups.allWords(), text.toString()));
      // A report on a paper's example takes seconds, and the command line's tests write those.
      if (EXAMPLES.equals(model.getParent())) {
        Review.Options plain = new Review.Options(OptionalDouble.empty(), false, false);
        outputs.add(
            unescaped(HtmlReport.of(Review.run(study, List.of(), assessor, plain, Progress.NONE))));
      }

      String sentence =
          blamed.isEmpty()
              ? "practically its full speed"
              : "Worst served: %s (gets|is) .{0,150}? held back by %s"
                  .formatted(
                      Pattern.quote(worst),
                      Pattern.quote(blamed.replaceFirst(" \\((too small|slow radio)\\)$", "")));
      for (String said : outputs) {
        String line = said.replaceAll("\\s+", " ");
        assertTrue(
            Pattern.compile(sentence).matcher(line).find(),
            () -> model + ": no '" + sentence + "' in " + line);
      }
      desk.page().closeAllEditors(false);
      groups.awaitColumn("Group");
    }
  }

  private static String unescaped(String page) {
    return TAG.matcher(page).replaceAll(" ").replace("&#39;", "'").replace("&amp;", "&");
  }
}
