package org.headroom.ui.results;

import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.headroom.workspace.Markers;

/** Offers the obvious fix of a problem marker. */
public final class QuickFixes implements IMarkerResolutionGenerator {
  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    boolean none = marker.getAttribute(Markers.FIX, "").isEmpty();
    return none ? new IMarkerResolution[0] : new IMarkerResolution[] {new QuickFix(marker)};
  }
}
