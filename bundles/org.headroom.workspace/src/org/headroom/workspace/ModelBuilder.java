package org.headroom.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.headroom.core.Analysis;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.support.InputException;
import org.headroom.model.io.ModelFileException;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.network.Traffic;
import org.headroom.model.validation.Finding;
import org.headroom.model.validation.Severity;

/** Validates each saved model, checks its targets, and shows what it finds as markers. */
public final class ModelBuilder extends IncrementalProjectBuilder {
  /** A model's size distributions, which may name other files. */
  private static final QualifiedName LAWS = new QualifiedName(Activator.ID, "sizeDistributions");

  private static final int LONGEST_PROPERTY = 2000;

  @Override
  protected IProject[] build(int kind, Map<String, String> args, IProgressMonitor monitor)
      throws CoreException {
    List<IFile> files = outdated(kind == FULL_BUILD ? null : getDelta(getProject()));
    Progress progress = new MonitorProgress(monitor, "Validating models", this::isInterrupted);
    try {
      for (int k = 0; k < files.size(); k++) {
        progress.checkCancelled();
        check(files.get(k), progress.slice((double) k / files.size(), (k + 1.0) / files.size()));
      }
    } catch (CancellationException e) {
      // Give way to whatever the user is doing; the next build gets the same files.
      if (kind == FULL_BUILD) {
        forgetLastBuiltState();
      } else {
        rememberLastBuiltState();
      }
    }
    return new IProject[0];
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    getProject().deleteMarkers(Markers.TYPE, true, IResource.DEPTH_INFINITE);
  }

  /** It writes only markers, so saving need not wait for it. */
  @Override
  public ISchedulingRule getRule(int kind, Map<String, String> args) {
    return null;
  }

  private List<IFile> outdated(IResourceDelta delta) throws CoreException {
    List<IFile> models = WorkspaceModels.under(getProject());
    if (delta == null) {
      return models;
    }
    List<IFile> touched = WorkspaceModels.touchedBy(delta);
    for (IFile file : touched) {
      if (file.exists() && !WorkspaceModels.isModel(file)) {
        // A renamed model keeps its markers.
        file.deleteMarkers(Markers.TYPE, true, IResource.DEPTH_ZERO);
      }
    }
    List<IFile> outdated = new ArrayList<>();
    for (IFile model : models) {
      String laws = Objects.requireNonNullElse(model.getPersistentProperty(LAWS), "");
      // A list that was cut short may have named any file.
      Predicate<IFile> named =
          file ->
              laws.length() == LONGEST_PROPERTY
                  ? !WorkspaceModels.isModel(file)
                  : laws.contains(file.getName());
      if (touched.contains(model) || touched.stream().anyMatch(named)) {
        outdated.add(model);
      }
    }
    return outdated;
  }

  private static void check(IFile file, Progress progress) throws CoreException {
    try {
      try {
        check(file, load(file), progress);
      } catch (ModelFileException e) {
        new Markers()
            .add(Severity.ERROR, Markers.UNREADABLE, e.getLine(), e.reason())
            .replaceOn(file);
      } catch (OutOfMemoryError e) {
        String message = "There is not enough memory to check this model.";
        new Markers().add(Severity.WARNING, Markers.NOT_ANALYSED, 0, message).replaceOn(file);
      } catch (InputException | IOException e) {
        new Markers().add(Severity.ERROR, Markers.UNREADABLE, 0, e.getMessage()).replaceOn(file);
      }
    } catch (CoreException e) {
      // Without a lock on the project, the file may have been deleted meanwhile.
      if (file.exists()) {
        throw e;
      }
    }
  }

  private static void check(IFile file, Network network, Progress progress) throws CoreException {
    rememberLaws(file, network);
    ModelReader.Reading reading = ModelReader.readAlone(network);
    List<Finding> findings = reading.findings();
    Markers markers = new Markers();
    Optional<CompiledModel> withTargets =
        reading
            .model()
            .filter(
                model -> model.problem().classes().stream().anyMatch(c -> !c.targets().isEmpty()));
    if (withTargets.isPresent()) {
      if (file.findMaxProblemSeverity(Markers.TYPE, true, IResource.DEPTH_ZERO)
          == IMarker.SEVERITY_ERROR) {
        // Errors that are mended should go at once, however long the analysis takes.
        new Markers().add(network, findings).replaceOn(file);
      }
      try {
        CompiledModel model = withTargets.get();
        Result result = Solvers.analysis().solve(model.problem(), Analysis.AUTO, progress);
        findings =
            TargetFindings.after(
                findings, new Solved(model, Analysis.AUTO, result), file.getName());
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException | LinkageError | StackOverflowError e) {
        String message =
            "The targets were not checked. "
                + LiveAnalysis.explain("Analysing " + file.getName(), e);
        markers.add(Severity.WARNING, Markers.NOT_ANALYSED, 0, message);
      }
    }
    markers.add(network, findings).replaceOn(file);
  }

  private static Network load(IFile file) throws CoreException, IOException {
    Optional<Path> path = WorkspaceModels.pathOf(file);
    if (path.isPresent()) {
      return ModelFiles.load(path.get());
    }
    try (InputStream in = file.getContents(true)) {
      return ModelFiles.load(in, file.getName());
    }
  }

  private static void rememberLaws(IFile file, Network network) throws CoreException {
    String laws =
        network.getClasses().stream()
            .map(Traffic::getSizeDistribution)
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.joining(" "));
    file.setPersistentProperty(LAWS, laws.substring(0, Math.min(laws.length(), LONGEST_PROPERTY)));
  }
}
