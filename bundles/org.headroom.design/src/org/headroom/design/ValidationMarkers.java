package org.headroom.design;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Path;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.headroom.model.validation.Finding;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Markers;

/**
 * Leaves one marker for each finding. Sirius's Validate puts its own on the .aird file, and never
 * takes them away; they go once the finding is mended or the saved model has its marker.
 */
final class ValidationMarkers implements IResourceChangeListener {
  private static final String SIRIUS_TYPE = "org.eclipse.sirius.diagram.ui.diagnostic";

  private final LiveAnalysis live;
  private final Job job =
      Job.createSystem("Removing repeated markers", (ICoreRunnable) monitor -> removeSurplus());

  ValidationMarkers(LiveAnalysis live) {
    this.live = live;
  }

  /** The messages that need a marker from Sirius: those that hold, and that the file lacks. */
  static Set<String> wanted(List<Finding> findings, Set<String> onFile) {
    return findings.stream()
        .map(Finding::message)
        .filter(message -> !onFile.contains(message))
        .collect(Collectors.toSet());
  }

  void update() {
    job.schedule();
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    if (event.findMarkerDeltas(IMarker.PROBLEM, true).length > 0) {
      update();
    }
  }

  private void removeSurplus() throws CoreException {
    Resource resource = live.network().eResource();
    if (resource == null
        || !resource.getURI().isPlatformResource()
        || live.phase() == LiveAnalysis.Phase.ANALYSING) {
      return;
    }
    URI model = resource.getURI();
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    IFile file = root.getFile(new Path(model.toPlatformString(true)));
    if (!file.exists()) {
      return;
    }
    Set<String> onFile = new HashSet<>();
    for (IMarker marker : file.findMarkers(Markers.TYPE, true, IResource.DEPTH_ZERO)) {
      onFile.add(marker.getAttribute(IMarker.MESSAGE, ""));
    }
    Set<String> wanted = wanted(live.findings(), onFile);
    for (IMarker marker : root.findMarkers(SIRIUS_TYPE, true, IResource.DEPTH_INFINITE)) {
      // Other viewpoints may have rules of their own about our elements.
      String rule = marker.getAttribute("rule", ViewpointRegistration.DESCRIPTION);
      if (marker.getAttribute("SEMANTIC_URI", "").startsWith(model + "#")
          && rule.contains(ViewpointRegistration.DESCRIPTION)
          && !wanted.contains(marker.getAttribute(IMarker.MESSAGE, ""))) {
        marker.delete();
      }
    }
  }
}
