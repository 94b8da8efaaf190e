package org.headroom.ui.results;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.markers.WorkbenchMarkerResolution;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Finding;
import org.headroom.presentation.Edit;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.results.parts.Editors;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Markers;
import org.headroom.workspace.MonitorProgress;

/** Applies the fixes of one rule's markers in the model's editor, as one undoable edit per file. */
final class QuickFix extends WorkbenchMarkerResolution {
  private final IMarker marker;

  /** What a marker asks for, kept apart from it as the next build replaces it. */
  private record Wish(EObject element, String rule, String label) {}

  QuickFix(IMarker marker) {
    this.marker = marker;
  }

  @Override
  public String getLabel() {
    return marker.getAttribute(Markers.FIX, "");
  }

  @Override
  public String getDescription() {
    return "Edits the model, and saves it unless it has other unsaved changes. Undo takes it back.";
  }

  @Override
  public Image getImage() {
    return null;
  }

  @Override
  public IMarker[] findOtherMarkers(IMarker[] markers) {
    String rule = marker.getAttribute(Markers.RULE, "");
    return Arrays.stream(markers)
        .filter(other -> !other.equals(marker) && other.getAttribute(Markers.RULE, "").equals(rule))
        .filter(other -> !other.getAttribute(Markers.FIX, "").isEmpty())
        .toArray(IMarker[]::new);
  }

  @Override
  public void run(IMarker one) {
    run(new IMarker[] {one}, null);
  }

  @Override
  public void run(IMarker[] markers, IProgressMonitor monitor) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    Arrays.stream(markers)
        .collect(Collectors.groupingBy(each -> (IFile) each.getResource()))
        .forEach((file, own) -> Editors.open(page, file, editor -> prepare(editor, own)));
  }

  /** The editor's model may differ from the saved one, so it is validated afresh. */
  private static void prepare(IEditorPart editor, List<IMarker> markers) {
    Network network = editor.getAdapter(Network.class);
    Set<Wish> wishes = new HashSet<>();
    for (IMarker each : markers) {
      String rule = each.getAttribute(Markers.RULE, "");
      Markers.element(each, network)
          .ifPresent(at -> wishes.add(new Wish(at, rule, each.getAttribute(Markers.FIX, ""))));
    }
    LiveAnalysis live = LiveAnalysis.of(network);
    Job.create(
            "Preparing a quick fix",
            monitor -> {
              List<Finding> findings = live.validate(new MonitorProgress(monitor, ""));
              Ui.later(() -> apply(editor, network, findings, wishes));
            })
        .schedule();
  }

  private static void apply(
      IEditorPart editor, Network network, List<Finding> findings, Set<Wish> wishes) {
    if (editor.getAdapter(Network.class) != network) {
      return;
    }
    Edit edit = new Edit("Quick Fix");
    for (Finding finding : findings) {
      Finding.Fix fix = finding.fix().orElse(null);
      if (fix != null
          && wishes.contains(new Wish(finding.element(), finding.rule(), fix.label()))) {
        edit.set(finding.element(), fix.feature(), fix.value().orElse(null))
            .about(finding.element());
      }
    }
    boolean wasSaved = !editor.isDirty();
    if (Editors.execute(editor, edit) && wasSaved) {
      editor.getSite().getPage().saveEditor(editor, false);
    }
  }
}
