package org.headroom.ui.planning;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.headroom.answers.questions.Review;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.FileKind;
import org.headroom.core.support.InputException;
import org.headroom.planning.Assessor;
import org.headroom.report.html.HtmlReport;
import org.headroom.ui.results.parts.AnswerPane;
import org.headroom.ui.results.parts.Computation;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Page;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.widgets.Banner;
import org.headroom.ui.widgets.ExternalProgram;
import org.headroom.ui.widgets.Notice;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solvers;
import org.headroom.workspace.WorkspaceModels;

/** Writes the HTML report on the model as it is in the editor. */
final class ReportPage implements Page {
  private static final Question<Path> QUESTION = new Question<>("Writing the report");
  private static final Notice INVITATION =
      Notice.plain(
          "Writes one HTML page to send on: the verdict, the network, the worst served users, the headroom, the upgrade plan and the assumptions.");

  private final PlanningView view;
  private GrowthField growth;
  private Button failures;
  private Button survive;
  private Button write;
  private Banner banner;

  ReportPage(PlanningView view) {
    this.view = view;
  }

  @Override
  public String id() {
    return "report";
  }

  @Override
  public String title() {
    return "Report";
  }

  @Override
  public void create(Composite parent) {
    OptionBar bar = new OptionBar(parent, this::ask);
    growth = new GrowthField(bar);
    failures = bar.option("Failures", "Add the effects of every single failure");
    survive = bar.option("Survive failures", "Also plan upgrades that meet the targets in them");
    write = bar.button("Write Report…", this::ask);
    banner = new Banner(parent);
  }

  @Override
  public void open() {
    write.setFocus();
  }

  @Override
  public void refresh() {
    Optional<LiveAnalysis> live = view.active().live();
    write.setEnabled(live.isPresent());
    banner.show(live.map(this::notice).orElse(AnswerPane.NO_MODEL));
  }

  private void ask() {
    LiveAnalysis live = view.active().live().orElse(null);
    if (live == null) {
      return;
    }
    try {
      Review.Options options =
          new Review.Options(growth.read(), failures.getSelection(), survive.getSelection());
      Exports.ask(
              view.getSite().getShell(),
              WorkspaceModels.pathOf(live.network()),
              ".html",
              List.of("html"))
          .ifPresent(file -> writeTo(live, options, file));
    } catch (InputException e) {
      QUESTION.about(live).fail(Notice.error(e.getMessage()));
    }
  }

  private static void writeTo(LiveAnalysis live, Review.Options options, Path file) {
    Assessor assessor = new Assessor(Solvers.analysis(), live.method());
    QUESTION.ask(
        live,
        (model, progress) -> {
          AtomicFiles.requireReplaceable(file, FileKind.PAGE);
          String page = HtmlReport.of(Review.run(model.study(), assessor, options, progress));
          Exports.write(file, Exports.utf8(out -> out.write(page)));
          return file;
        });
  }

  private Notice notice(LiveAnalysis live) {
    Computation<Question.Found<Path>> report = QUESTION.about(live);
    Function<Path, Notice> wrote =
        file ->
            Notice.plain("Wrote " + file)
                .offering(
                    "Open",
                    () ->
                        ExternalProgram.open(file)
                            .ifPresent(why -> report.fail(Notice.warning(why))));
    return report
        .status(this::ask)
        .or(() -> report.found().map(Question.Found::value).map(wrote))
        .orElse(INVITATION);
  }
}
