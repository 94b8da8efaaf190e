package org.headroom.ui.planning;

import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.headroom.ui.results.parts.Editors;
import org.headroom.workspace.Markers;

/** Leads from a missed target or an overloaded link to the plan that mends it. */
public final class UpgradeFix implements IMarkerResolutionGenerator, IMarkerResolution {
  private static final Set<String> RULES = Set.of(Markers.MISSED_TARGET, "overloaded-link");

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    boolean helps = RULES.contains(marker.getAttribute(Markers.RULE, ""));
    return helps ? new IMarkerResolution[] {this} : new IMarkerResolution[0];
  }

  @Override
  public String getLabel() {
    return "Plan the cheapest upgrade";
  }

  @Override
  public void run(IMarker marker) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    IFile model = (IFile) marker.getResource();
    Editors.open(page, model, editor -> PlanningView.show(page).open(UpgradesPage.ID));
  }
}
