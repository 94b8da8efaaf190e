package org.headroom.ui.planning;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.headroom.core.support.InputException;
import org.headroom.planning.Assessor;
import org.headroom.report.html.HtmlReport;
import org.headroom.ui.results.parts.Banner;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.Inquiry;
import org.headroom.ui.results.parts.Notice;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Page;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solvers;

/** Writes the HTML report on the model as it is in the editor. */
final class ReportPage implements Page {
  private static final Notice INVITATION =
      Notice.plain(
          "Writes one HTML page to send on: the verdict, the network, the worst served users,"
              + " the headroom, the upgrade plan and the assumptions.");

  private record Written(Path file) {}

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
    banner.show(live.map(this::notice).orElse(Notice.NO_MODEL));
  }

  private void writeTo(LiveAnalysis live, Path file) {
    Inquiry<Written> inquiry = Inquiry.of(live, Written.class);
    try {
      HtmlReport.Options options =
          new HtmlReport.Options(growth.read(), failures.getSelection(), survive.getSelection());
      Assessor assessor = new Assessor(Solvers.analysis(), live.method());
      inquiry.start(
          "Writing the report",
          (model, progress) -> {
            String page = HtmlReport.of(model.study(), assessor, options, progress);
            Exports.write(file, Exports.utf8(out -> out.write(page)));
            return new Written(file);
          });
    } catch (InputException e) {
      inquiry.refuse(e.getMessage());
    }
  }

  private void ask() {
    view.active()
        .live()
        .ifPresent(
            live ->
                Exports.ask(view.getSite().getShell(), live.network(), ".html", "html")
                    .ifPresent(file -> writeTo(live, file)));
  }

  private Notice notice(LiveAnalysis live) {
    Inquiry<Written> inquiry = Inquiry.of(live, Written.class);
    return inquiry
        .notice(this::ask)
        .or(() -> inquiry.answer().map(answer -> wrote(answer.value().file())))
        .orElse(INVITATION);
  }

  private static Notice wrote(Path file) {
    return Notice.plain("Wrote " + file).offering("Open", () -> Program.launch(file.toString()));
  }
}
