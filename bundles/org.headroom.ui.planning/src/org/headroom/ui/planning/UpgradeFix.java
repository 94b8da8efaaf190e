package org.headroom.ui.planning;

import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.headroom.ui.results.parts.Editors;
import org.headroom.workspace.Markers;

/** Leads from a missed target or an overloaded link to the plan that mends it. */
public final class UpgradeFix implements IMarkerResolutionGenerator2 {
  private static final Set<String> RULES = Set.of(Markers.MISSED_TARGET, "overloaded-link");

  @Override
  public boolean hasResolutions(IMarker marker) {
    return RULES.contains(marker.getAttribute(Markers.RULE, ""));
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return hasResolutions(marker)
        ? new IMarkerResolution[] {new Planning()}
        : new IMarkerResolution[0];
  }

  private static final class Planning implements IMarkerResolution {
    @Override
    public String getLabel() {
      return "Plan the cheapest upgrade";
    }

    @Override
    public void run(IMarker marker) {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      Editors.open(
          page,
          (IFile) marker.getResource(),
          editor -> PlanningView.show(page).open(UpgradesPage.ID));
    }
  }
}
