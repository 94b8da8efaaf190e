package org.headroom.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.markers.WorkbenchMarkerResolution;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.workspace.HeadroomNature;
import org.headroom.workspace.Markers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ValidationOnSaveTest {
  private static final String SLOW = Desk.TWO_LINKS.replace("capacity=\"100 M", "capacity=\"80 M");

  @RegisterExtension final Desk desk = new Desk();

  @Test
  void aMissedTargetIsAWarningInAnyProjectUntilItIsMet() throws CoreException {
    IFile file = desk.save("town.headroom", SLOW);

    IMarker marker = awaitMarkers(file, 1).get(0);
    assertTrue(desk.project().hasNature(HeadroomNature.ID));
    assertEquals(IMarker.SEVERITY_WARNING, marker.getAttribute(IMarker.SEVERITY));
    assertEquals(8, marker.getAttribute(IMarker.LINE_NUMBER));
    assertEquals(
        "'web' misses its target: it gets 20 Mbit/s, needs 30 Mbit/s."
            + " Look first at link 'radio'.",
        marker.getAttribute(IMarker.MESSAGE));

    desk.save("town.headroom", Desk.TWO_LINKS);
    awaitMarkers(file, 0);
  }

  @Test
  void aMarkerFindsItsElementAfterOthersHaveMoved() throws CoreException {
    IFile file = desk.save("town.headroom", SLOW);
    IMarker marker = awaitMarkers(file, 1).get(0);
    Network network = ModelFiles.load(file.getLocation().toPath());

    network.getClasses().move(0, 1);
    assertSame(network.getClasses().get(0), Markers.element(marker, network).orElseThrow());
    network.getClasses().remove(0);
    assertTrue(Markers.element(marker, network).isEmpty());
  }

  @Test
  void aBrokenFileIsAnErrorAtItsLineUntilItIsRenamed() throws CoreException {
    IFile file = desk.save("broken.headroom", "<link id=\"a\" capacity=1G/>\n");

    IMarker marker = awaitMarkers(file, 1).get(0);
    assertEquals(IMarker.SEVERITY_ERROR, marker.getAttribute(IMarker.SEVERITY));
    assertEquals(3, marker.getAttribute(IMarker.LINE_NUMBER));

    file.move(IPath.fromPortableString("broken.txt"), true, null);
    awaitMarkers(desk.project().getFile("broken.txt"), 0);
  }

  @Test
  void aModelIsValidatedAgainWhenItsSizeFileArrives() throws CoreException {
    IFile file =
        desk.save(
            "measured.headroom",
            """
            <link id="a" capacity="1G"/>
            <flows id="web" route="a" traffic="1M" sizeDistribution="measured(file=sizes.txt, unit=B, interpolation=step)"/>
            """);
    awaitMarkers(file, 1);

    desk.write("sizes.txt", "1000 0\n2000 0.5\n9000 1\n");
    awaitMarkers(file, 0);
  }

  @Test
  void aFloodOfOneProblemIsCounted() throws CoreException {
    String classes =
        IntStream.range(0, 250)
            .mapToObj(
                "<flows id=\"c%d\" route=\"a\" traffic=\"1M\" minThroughput=\"900M\"/>\n"
                    ::formatted)
            .collect(Collectors.joining());
    IFile file = desk.save("many.headroom", "<link id=\"a\" capacity=\"1G\"/>\n" + classes);

    assertTrue(
        awaitMarkers(file, 201).stream()
            .anyMatch(marker -> marker.getAttribute(IMarker.MESSAGE, "").startsWith("50 more")));
  }

  @Test
  void quickFixesMendSeveralMarkersAsOneUndoableEdit() throws CoreException {
    IFile file =
        desk.save(
            "typos.headroom",
            """
            <link id="backhaul" capacity="1G"/>
            <flows id="web" route="backhual" traffic="1M"/>
            <flows id="mail" route="backhal" traffic="1M"/>
            """);
    IMarker[] markers = awaitMarkers(file, 2).toArray(IMarker[]::new);
    IMarkerResolution[] offered = IDE.getMarkerHelpRegistry().getResolutions(markers[0]);
    WorkbenchMarkerResolution fix = (WorkbenchMarkerResolution) offered[0];
    assertEquals(List.of(markers[1]), List.of(fix.findOtherMarkers(markers)));

    fix.run(markers, null);
    awaitMarkers(file, 0);
    IEditorPart editor = desk.page().getActiveEditor();
    Panel.await(false, editor::isDirty);

    Desk.undo(editor);
    desk.page().saveEditor(editor, false);
    awaitMarkers(file, 2);
    assertFalse(editor.isDirty());
  }

  private static List<IMarker> awaitMarkers(IFile file, int count) {
    Panel.until(
        () -> markers(file).size() == count,
        () -> "expected " + count + " markers: " + markers(file).stream().limit(3).toList());
    return markers(file);
  }

  private static List<IMarker> markers(IFile file) {
    try {
      return Arrays.asList(file.findMarkers(Markers.TYPE, true, IResource.DEPTH_ZERO));
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }
}
