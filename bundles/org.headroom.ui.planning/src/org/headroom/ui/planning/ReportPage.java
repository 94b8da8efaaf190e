package org.headroom.ui.planning;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.headroom.answers.questions.ModelWarning;
import org.headroom.answers.questions.Review;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.FileKind;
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

/** Writes the HTML report on the model as it is in the editor. */
final class ReportPage extends Page {
  private static final Question<Path> QUESTION = new Question<>("Writing the report");
  private static final Notice INVITATION =
      Notice.plain(
          "Writes one HTML page to send on: the verdict, the network, the worst served users, the headroom, the upgrade plan and the assumptions.");

  private Supplier<OptionalDouble> growth;
  private Button failures;
  private Button survive;
  private Button write;
  private Banner banner;

  ReportPage(PlanningView view) {
    super(view, "report", "Report");
  }

  @Override
  public void create(Composite parent) {
    OptionBar bar = new OptionBar(parent, this::ask);
    growth = HeadroomPage.addGrowth(bar);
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
    view.active()
        .live()
        .ifPresent(live -> QUESTION.askWith(live, assessor -> work(live, assessor)));
  }

  private Question.Work<Path> work(LiveAnalysis live, Assessor assessor) {
    var options = new Review.Options(growth.get(), failures.getSelection(), survive.getSelection());
    Path file =
        Exports.ask(view.getSite().getShell(), view.active().file(), ".html", List.of("html"))
            .orElseThrow(CancellationException::new);
    return (model, progress) -> {
      AtomicFiles.requireReplaceable(file, FileKind.PAGE);
      List<ModelWarning> warnings =
          live.validate(progress).stream()
              .map(finding -> new ModelWarning(finding.rule(), finding.message()))
              .toList();
      Review review = Review.run(model.study(), warnings, assessor, options, progress);
      AtomicFiles.write(file, HtmlReport.of(review));
      Exports.reveal(file);
      return file;
    };
  }

  private Notice notice(LiveAnalysis live) {
    Computation<Question.Found<Path>> report = QUESTION.about(live);
    Optional<Notice> status = report.status(this::ask);
    if (status.isPresent() || report.found().isEmpty()) {
      return status.orElse(INVITATION);
    }
    Path file = report.found().get().value();
    Runnable open = () -> ExternalProgram.open(file).map(Notice::warning).ifPresent(report::fail);
    return Notice.plain("Wrote " + file).offering("Open", open);
  }
}
