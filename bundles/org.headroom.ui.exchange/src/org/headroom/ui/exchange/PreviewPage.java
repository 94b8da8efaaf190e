package org.headroom.ui.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.headroom.core.Progress;
import org.headroom.core.support.Units;
import org.headroom.exchange.ExportTable;
import org.headroom.exchange.Importer;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.InputOverview;
import org.headroom.model.network.Network;
import org.headroom.ui.widgets.Banner;
import org.headroom.ui.widgets.Notice;

/** Shows how the files are read, and what comes of them as the user's choices change. */
final class PreviewPage extends LivePage<PreviewPage.Preview> {
  private static final int MOST_LINES = 20;

  private final FilesPage files;
  private PreviewTabs tabs;
  private OptionsForm form;
  private Banner banner;
  private List<Path> inputs = List.of();
  private Optional<ModelUpdate> update = Optional.empty();
  private InputOverview overview;
  private Network network;

  PreviewPage(FilesPage files) {
    this.files = files;
  }

  /** The model on show, once the page is complete. */
  Network network() {
    return network;
  }

  /** The way to the model that is updated, if one is. */
  Optional<ModelUpdate> update() {
    return update;
  }

  @Override
  protected void createContents(Composite page) {
    tabs = new PreviewTabs(page, this::changed);
    form = new OptionsForm(page, this::changed);
    banner = new Banner(page);
  }

  @Override
  protected void enter() {
    if (!inputs.isEmpty() && !inputs.equals(files.inputs())) {
      // What was chosen for other files does not hold for these.
      Composite page = (Composite) getControl();
      Stream.of(page.getChildren()).forEach(Control::dispose);
      createContents(page);
    }
    inputs = files.inputs();
    update = files.updates() ? Optional.of(ModelUpdate.of(files.target())) : Optional.empty();
    Workspace.saved(inputs);
  }

  @Override
  protected Function<Progress, Preview> work() {
    InputOverview seen = new InputOverview();
    overview = seen;
    ImportOptions options = form.options();
    tabs.addTo(options);
    List<Path> paths = inputs;
    Optional<ModelUpdate> model = update;
    return progress -> {
      Network before = model.map(ModelUpdate::copy).orElse(null);
      Importer.Imported imported = Importer.read(before, paths, options, seen, progress);
      return new Preview(imported, ExportTable.filled(imported.network()));
    };
  }

  @Override
  protected void showBusy() {
    setMessage("Reading the files\u2026");
  }

  record Preview(Importer.Imported imported, List<ExportTable> tables) {}

  @Override
  protected void show(Preview preview) {
    showInputs();
    Importer.Imported imported = preview.imported();
    ImportSummary summary = imported.summary();
    network = imported.network();
    List<String> doubts = new ArrayList<>();
    summary.lines(ImportSummary.Section.MISSING).forEach(line -> doubts.add("Missing: " + line));
    doubts.addAll(summary.lines(ImportSummary.Section.WARNINGS));
    String size = "The model will have " + imported.contents();
    String below = " Below: " + Units.count(doubts.size(), "warning", "warnings") + ".";
    setMessage(
        size
            + (imported.valid() ? "." : ", but cannot be analysed yet.")
            + (doubts.isEmpty() ? "" : below));
    tabs.showResults(summary, preview.tables(), this::reworded);
    banner.show(Notice.warning(lines(doubts)));
  }

  @Override
  protected void fail(String message) {
    showInputs();
    List<String> lines = message.lines().toList();
    boolean question = lines.size() == 1 && form.isAskedForIn(message);
    setMessage(
        question
            ? "One more value is needed: see below."
            : "The files cannot be imported yet: see below.");
    tabs.showFailure(String.join("\n", lines.stream().map(this::reworded).toList()));
    banner.show(question ? Notice.warning(lines(lines)) : Notice.error(lines(lines)));
  }

  private void showInputs() {
    tabs.showInputs(overview.tables());
    form.offer(overview.settings(), tabs.hasInputs());
  }

  private String lines(List<String> all) {
    return String.join("\n", all.stream().limit(MOST_LINES).map(this::reworded).toList())
        + (all.size() > MOST_LINES
            ? "\n\u2026 and " + Units.count(all.size() - MOST_LINES) + " more."
            : "");
  }

  private String reworded(String message) {
    String text = Forms.reworded(message, inputs);
    boolean file = inputs.stream().anyMatch(input -> message.startsWith(input.toString()));
    return file ? text : Forms.capitalised(text);
  }
}
