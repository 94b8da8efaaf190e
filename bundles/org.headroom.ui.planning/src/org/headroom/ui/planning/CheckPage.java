package org.headroom.ui.planning;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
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
import org.headroom.core.Problem;
import org.headroom.core.Verdict;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.validation.Validator;
import org.headroom.planning.Assessor;
import org.headroom.planning.ConfirmOptions;
import org.headroom.planning.check.CheckResult;
import org.headroom.planning.check.Checker;
import org.headroom.report.output.CheckOutput;
import org.headroom.report.output.JunitXml;
import org.headroom.report.output.ModelOnDisk;
import org.headroom.ui.results.parts.AnswerPane;
import org.headroom.ui.results.parts.Computation;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.Fields;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Page;
import org.headroom.ui.widgets.Notice;
import org.headroom.workspace.Solvers;
import org.headroom.workspace.WorkspaceModels;

/** Tests saved models for overload, missed targets and drift, and keeps their baselines. */
final class CheckPage extends Page {
  private static final Notice INVITATION =
      Notice.plain(
          "Tests the saved model for overload, missed targets and drift from its baseline. To check a folder or project, use its menu in the Project Explorer.");
  private static final int MOST_PER_TEST = 200;

  private Computation<CheckOutput> checks;
  private Text tolerance;
  private Button accept;
  private Button confirm;
  private AnswerPane pane;

  /** The folders and files of the last check; none for the active model. */
  private List<IResource> scope = List.of();

  private volatile List<ModelOnDisk> models = List.of();
  private volatile boolean savedSince;

  CheckPage(PlanningView view) {
    super(view, "check", "Check");
  }

  @Override
  public void create(Composite parent) {
    checks = new Computation<>("Checking", found -> savedSince, view::refreshSoon);
    OptionBar bar = new OptionBar(parent, () -> check(scope));
    pane = new AnswerPane(parent, view);
    String usual = Units.percent(Checker.DEFAULT_TOLERANCE);
    tolerance = bar.text("Tolerance:", "The relative drift that passes", usual, 7);
    bar.button("Check", this::open).setToolTipText("Check the active model");

    accept = bar.button("Accept as Baseline…", this::accept);
    confirm = bar.confirm(() -> start(Checker.Mode.COMPARE, true));
    pane.addChoice(bar);
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IResourceChangeListener saves = this::saved;
    workspace.addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
    parent.addDisposeListener(
        event -> {
          workspace.removeResourceChangeListener(saves);
          checks.cancel();
        });
  }

  @Override
  public void open() {
    check(List.of());
  }

  @Override
  public void refresh() {
    checks.found().ifPresent(found -> pane.show(found::answer, Optional.empty(), found));
    Optional<Notice> first = checks.found().isEmpty() ? Optional.of(INVITATION) : Optional.empty();
    pane.setStatus(checks.status(() -> check(scope)).or(() -> first), checks.current().isEmpty());
    accept.setEnabled(checks.current().isPresent());
    OptionBar.include(
        confirm,
        checks.current().map(CheckOutput::checks).orElse(List.of()).stream()
            .filter(check -> check.confirmation().isEmpty())
            .flatMap(check -> check.failing().stream())
            .anyMatch(group -> group.verdict() == Verdict.UNCERTAIN));
  }

  @Override
  public Optional<Exports.Offer> export() {
    return checks.current().map(this::offer);
  }

  private Exports.Offer offer(CheckOutput found) {
    return Exports.Offer.of(id(), found).and("xml", out -> out.write(JunitXml.of(found.checks())));
  }

  /** Checks these files and folders, or the active model if there are none. */
  void check(List<IResource> resources) {
    scope = resources;
    try {
      if (offerToSave()) {
        models = findModels();
        start(Checker.Mode.COMPARE, false);
      }
    } catch (CoreException | InputException e) {
      checks.fail(Notice.error(e.getMessage()));
    }
  }

  private void accept() {
    String question =
        "Write the present results beside %s? Earlier baselines are replaced."
            .formatted(Units.count(models.size(), "model", "models"));
    if (MessageDialog.openConfirm(view.getSite().getShell(), "Accept as Baseline", question)) {
      start(Checker.Mode.UPDATE, false);
    }
  }

  private void start(Checker.Mode mode, boolean confirming) {
    List<ModelOnDisk> files = models;
    String typed = tolerance.getText();
    Assessor plain = new Assessor(Solvers.analysis());
    Assessor assessor = confirming ? plain.confirming(ConfirmOptions.DEFAULT) : plain;
    savedSince = false;
    checks.start(
        progress -> {
          double allowed = Fields.share("Tolerance", typed);
          if (allowed < 0) {
            throw new InputException("Tolerance: it cannot be negative.");
          }
          List<CheckResult> found = new Checker(assessor, mode, allowed).check(files, progress);
          if (mode == Checker.Mode.UPDATE) {
            files.forEach(model -> Exports.reveal(model.baseline()));
          }
          return new CheckOutput(found, MOST_PER_TEST);
        });
  }

  private boolean offerToSave() {
    if (!scope.isEmpty()) {
      return IDE.saveAllEditors(scope.toArray(IResource[]::new), true);
    }
    Optional<IEditorPart> editor = view.active().editor();
    return editor.isEmpty() || view.getSite().getPage().saveEditor(editor.get(), true);
  }

  private List<ModelOnDisk> findModels() throws CoreException {
    Map<Path, String> names = new LinkedHashMap<>();
    if (scope.isEmpty()) {
      view.active().file().ifPresent(file -> names.put(file, String.valueOf(file.getFileName())));
    }
    for (IResource resource : scope) {
      for (IFile file : WorkspaceModels.under(resource)) {
        String name = file.getFullPath().makeRelative().toString();
        WorkspaceModels.pathOf(file).ifPresent(path -> names.put(path, name));
      }
    }
    if (names.isEmpty()) {
      throw new InputException("There is no model to check. Open one, or select a folder of them.");
    }
    Function<Path, Problem> compiler =
        file -> Validator.check(ModelFiles.load(file)).requireStudy().problem();
    return names.entrySet().stream()
        .map(each -> new ModelOnDisk(each.getValue(), each.getKey(), compiler, true))
        .toList();
  }

  private void saved(IResourceChangeEvent event) {
    Set<Path> checked = models.stream().map(ModelOnDisk::file).collect(Collectors.toSet());
    try {
      if (WorkspaceModels.touchedBy(event.getDelta()).stream()
          .flatMap(file -> WorkspaceModels.pathOf(file).stream())
          .anyMatch(checked::contains)) {
        savedSince = true;
        view.refreshSoon();
      }
    } catch (CoreException e) {
      ILog.of(CheckPage.class).log(e.getStatus());
    }
  }
}
