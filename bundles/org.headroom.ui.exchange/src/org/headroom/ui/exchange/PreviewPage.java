package org.headroom.ui.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;
import org.headroom.exchange.Exporter;
import org.headroom.exchange.Importer;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.InputOverview;
import org.headroom.model.network.Network;
import org.headroom.ui.widgets.Background;
import org.headroom.ui.widgets.Banner;
import org.headroom.ui.widgets.Notice;
import org.headroom.workspace.MonitorProgress;

/** Shows how the files are read, and what comes of them as the user's choices change. */
final class PreviewPage extends WizardPage {
  private static final int PAUSE_MILLIS = 300;
  private static final int MOST_LINES = 20;

  private final FilesPage files;
  private final Runnable read = this::read;
  private Composite page;
  private Background background;
  private PreviewTabs tabs;
  private OptionsForm form;
  private Banner banner;
  private List<Path> inputs = List.of();
  private Optional<ModelUpdate> update = Optional.empty();
  private Network network;

  PreviewPage(FilesPage files) {
    super("preview", "Preview", null);
    this.files = files;
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    page = Forms.grid(parent, 1);
    background = new Background("Previewing an import", page);
    createContents();
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    stop();
    if (visible) {
      if (!inputs.isEmpty() && !inputs.equals(files.inputs())) {
        // What was chosen for other files does not hold for these.
        Stream.of(page.getChildren()).forEach(Control::dispose);
        createContents();
      }
      inputs = files.inputs();
      update = files.updates() ? Optional.of(ModelUpdate.of(files.target())) : Optional.empty();
      Workspace.saved(inputs);
      read();
    }
  }

  /** The model on show, once the page is complete. */
  Network network() {
    return network;
  }

  /** The way to the model that is updated, if one is. */
  Optional<ModelUpdate> update() {
    return update;
  }

  private void createContents() {
    tabs = new PreviewTabs(page, this::changed);
    form = new OptionsForm(page, this::changed);
    banner = new Banner(page);
  }

  private void changed() {
    stop();
    page.getDisplay().timerExec(PAUSE_MILLIS, read);
  }

  private void stop() {
    setPageComplete(false);
    page.getDisplay().timerExec(-1, read);
    background.cancel();
  }

  private void read() {
    if (page.isDisposed()) {
      return;
    }
    setMessage("Reading the files\u2026");
    try {
      ImportOptions options = form.options();
      tabs.addTo(options);
      InputOverview overview = new InputOverview();
      List<Path> paths = inputs;
      Optional<ModelUpdate> model = update;
      background.compute(
          monitor -> preview(paths, model, options, overview, monitor),
          preview -> {
            showInputs(overview);
            show(preview);
          },
          failure -> {
            showInputs(overview);
            fail(failure);
          });
    } catch (InputException e) {
      fail(e.getMessage());
    }
  }

  private record Preview(Importer.Imported imported, List<Exporter.Shown> tables) {}

  private static Preview preview(
      List<Path> paths,
      Optional<ModelUpdate> update,
      ImportOptions options,
      InputOverview overview,
      IProgressMonitor monitor) {
    Network model = update.map(ModelUpdate::copy).orElse(null);
    Importer.Imported imported =
        Importer.read(model, paths, options, overview, new MonitorProgress(monitor, "Importing"));
    return new Preview(imported, Exporter.shown(imported.network()));
  }

  private void showInputs(InputOverview overview) {
    tabs.showInputs(overview.tables());
    form.offer(overview.settings(), tabs.hasInputs());
  }

  private void show(Preview preview) {
    Importer.Imported imported = preview.imported();
    ImportSummary summary = imported.summary();
    network = imported.network();
    List<String> doubts = new ArrayList<>();
    summary.lines(ImportSummary.Section.MISSING).forEach(line -> doubts.add("Missing: " + line));
    doubts.addAll(summary.lines(ImportSummary.Section.WARNINGS));
    setMessage(
        "The model will have "
            + imported.contents()
            + (imported.valid() ? "." : ", but cannot be analysed yet.")
            + (doubts.isEmpty()
                ? ""
                : " Below: " + Units.count(doubts.size(), "warning", "warnings") + "."));
    tabs.showResults(summary, preview.tables(), this::reworded);
    banner.show(Notice.warning(lines(doubts)));
    setPageComplete(true);
  }

  private void fail(String message) {
    List<String> lines = message.lines().toList();
    boolean question = lines.size() == 1 && form.isAskedForIn(message);
    setMessage(
        question
            ? "One more value is needed: see below."
            : "The files cannot be imported yet: see below.");
    tabs.showFailure(String.join("\n", lines.stream().map(this::reworded).toList()));
    banner.show(question ? Notice.warning(lines(lines)) : Notice.error(lines(lines)));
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
    return file || text.isEmpty()
        ? text
        : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
