package org.headroom.ui.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;
import org.headroom.planning.check.ModelCheck;
import org.headroom.report.planning.CheckOutput;
import org.headroom.report.planning.JunitReport;
import org.headroom.ui.results.parts.Banner;
import org.headroom.ui.results.parts.DataTable;
import org.headroom.ui.results.parts.Effort;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.Fields;
import org.headroom.ui.results.parts.Notice;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Page;
import org.headroom.ui.results.parts.UiUpdate;
import org.headroom.workspace.WorkspaceModels;

/** Tests saved models for overload, missed targets and drift, and keeps their baselines. */
final class CheckPage implements Page {
  private static final Notice INVITATION =
      Notice.plain(
          "Tests the saved model for overload, missed targets and drift from its baseline."
              + " To check a folder or project, use its menu in the Project Explorer.");

  private final PlanningView view;
  private Effort effort;
  private Runnable update;
  private Text tolerance;
  private Button accept;
  private Button export;
  private Banner banner;
  private DataTable table;

  /** The folders and files of the last check; none for the active model. */
  private List<IResource> scope = List.of();

  private volatile CheckRun last;
  private volatile boolean stale;

  CheckPage(PlanningView view) {
    this.view = view;
  }

  @Override
  public String id() {
    return "check";
  }

  @Override
  public String title() {
    return "Check";
  }

  @Override
  public void create(Composite parent) {
    update = new UiUpdate(parent, this::refresh);
    effort = new Effort(update);
    OptionBar bar = new OptionBar(parent, () -> check(scope));
    String usual = Units.percent(ModelCheck.DEFAULT_TOLERANCE);
    tolerance = bar.text("Tolerance:", "The relative drift that passes", usual, 7);
    bar.button("Check", this::open).setToolTipText("Check the active model");
    accept = bar.button("Accept as Baseline…", this::accept);
    export = bar.button("Export…", this::export);
    banner = new Banner(parent);
    table = new DataTable(parent, view::select);
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IResourceChangeListener saves = this::saved;
    workspace.addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
    parent.addDisposeListener(
        event -> {
          workspace.removeResourceChangeListener(saves);
          effort.cancel();
        });
  }

  @Override
  public void open() {
    check(List.of());
  }

  @Override
  public void refresh() {
    CheckRun run = last;
    Optional<Notice> trouble = effort.progress().or(effort::failure);
    if (trouble.isEmpty() && stale) {
      Notice changed = Notice.warning("Out of date: a model has been saved since.");
      trouble = Optional.of(changed.offering("Check again", () -> check(scope)));
    }
    banner.show(trouble.orElseGet(() -> run == null ? INVITATION : run.summary()));
    if (run != null) {
      table.show(run::sheet, run);
    }
    table.setStale(run != null && trouble.isPresent());
    accept.setEnabled(run != null && trouble.isEmpty());
    export.setEnabled(accept.getEnabled());
  }

  /** Checks these files and folders, or the active model if there are none. */
  void check(List<IResource> resources) {
    scope = resources;
    try {
      if (offerToSave()) {
        start(models(), false);
      }
    } catch (CoreException | InputException e) {
      effort.refuse(e.getMessage());
    }
  }

  private void accept() {
    List<CheckRun.Model> models = last.models();
    String question =
        "Write the present results beside %s? Earlier baselines are replaced."
            .formatted(Units.count(models.size(), "model", "models"));
    if (MessageDialog.openConfirm(view.getSite().getShell(), "Accept as Baseline", question)) {
      try {
        start(models, true);
      } catch (InputException e) {
        effort.refuse(e.getMessage());
      }
    }
  }

  private void start(List<CheckRun.Model> models, boolean accepting) {
    double allowed = Fields.share("Tolerance", tolerance.getText());
    if (allowed < 0) {
      throw new InputException("Tolerance: it cannot be negative.");
    }
    effort.run(
        "Checking",
        progress -> {
          CheckRun run = CheckRun.of(models, allowed, accepting, progress);
          effort.deliver(
              () -> {
                last = run;
                stale = false;
              });
        });
  }

  private boolean offerToSave() {
    if (!scope.isEmpty()) {
      return IDE.saveAllEditors(scope.toArray(IResource[]::new), true);
    }
    Optional<IEditorPart> editor = view.active().editor();
    return editor.isEmpty() || view.getSite().getPage().saveEditor(editor.get(), true);
  }

  private List<CheckRun.Model> models() throws CoreException {
    List<CheckRun.Model> models = new ArrayList<>();
    if (scope.isEmpty()) {
      view.active()
          .live()
          .flatMap(live -> WorkspaceModels.pathOf(live.network()))
          .ifPresent(
              file -> models.add(new CheckRun.Model(String.valueOf(file.getFileName()), file)));
    }
    for (IResource resource : scope) {
      for (IFile file : WorkspaceModels.under(resource)) {
        String name = file.getFullPath().makeRelative().toString();
        WorkspaceModels.pathOf(file).ifPresent(path -> models.add(new CheckRun.Model(name, path)));
      }
    }
    if (models.isEmpty()) {
      throw new InputException("There is no model to check. Open one, or select a folder of them.");
    }
    return models.stream().distinct().toList();
  }

  private void export() {
    CheckRun run = last;
    Exports.ask(
            view.getSite().getShell(),
            Optional.of(run.models().get(0).file()),
            "-check.xml",
            "xml",
            "csv",
            "json",
            "txt")
        .ifPresent(
            file ->
                Exports.save(
                    file,
                    Exports.typeOf(file).equals("xml")
                        ? Exports.utf8(out -> out.write(JunitReport.of(run.checks())))
                        : Formats.of(new CheckOutput(run.checks()), Exports.typeOf(file))));
  }

  private void saved(IResourceChangeEvent event) {
    CheckRun run = last;
    try {
      if (run != null
          && WorkspaceModels.touchedBy(event.getDelta()).stream()
              .flatMap(file -> WorkspaceModels.pathOf(file).stream())
              .anyMatch(run::dependsOn)) {
        stale = true;
        update.run();
      }
    } catch (CoreException e) {
      ILog.of(CheckPage.class).log(e.getStatus());
    }
  }
}
