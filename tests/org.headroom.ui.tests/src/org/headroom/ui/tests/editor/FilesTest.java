package org.headroom.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.headroom.model.network.Network;
import org.headroom.presentation.sheet.ModelField;
import org.headroom.ui.editor.NetworkEditor;
import org.headroom.ui.start.Opening;
import org.headroom.ui.tests.CleanWorkspace;
import org.headroom.ui.tests.User;
import org.headroom.ui.tests.Workbench;
import org.headroom.workspace.LiveAnalysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(CleanWorkspace.class)
class FilesTest {
  private static final String TEXT = Workbench.model(Driver.VALLEY);

  @TempDir Path folder;

  @Test
  void aSaveChangesOnlyWhatWasEdited() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    upgrade(driver);
    driver.save();
    assertEquals(TEXT.replace("200 Mbit/s", "10G"), driver.file().readString());
    assertFalse(driver.editor().isDirty());
  }

  @Test
  void aChangeOnDiskIsLoadedAndTheSelectionAndHourKept() throws CoreException, IOException {
    Driver driver = Driver.of(Driver.VALLEY);
    User.click(driver.canvas(), driver.pixel("up"), SWT.NONE);
    LiveAnalysis.of(driver.network()).setHour(OptionalInt.of(9));
    Files.writeString(driver.file().getLocation().toPath(), TEXT.replace("1 Gbit/s", "40 Gbit/s"));
    Workbench.waitUntil(
        "it has reloaded", () -> driver.value("up", ModelField.CAPACITY).equals("40 Gbit/s"));
    assertEquals(List.of("up"), driver.selected());
    assertEquals(OptionalInt.of(9), LiveAnalysis.of(driver.network()).hour());
    assertSame(driver.network(), driver.editor().getAdapter(Network.class));
  }

  @Test
  void aChangeOnDiskNeverReplacesUnsavedEditsUnasked() throws CoreException, IOException {
    Driver driver = Driver.of(Driver.VALLEY);
    upgrade(driver);
    Files.writeString(driver.file().getLocation().toPath(), TEXT.replace("1 Gbit/s", "40 Gbit/s"));
    Workbench.waitUntil(
        "it asks", () -> Workbench.labels(driver.control()).contains("changed on disk"));
    assertEquals("10G", driver.value("down", ModelField.CAPACITY));

    User.follow(driver.control(), "Load It and Drop My Edits");
    Workbench.waitUntil(
        "it has reloaded", () -> driver.value("up", ModelField.CAPACITY).equals("40 Gbit/s"));
    assertFalse(driver.editor().isDirty());
  }

  @Test
  void aBrokenFileOpensAsTextAtTheErrorUntilItIsMended() throws CoreException {
    String broken = TEXT.replace("id=\"down\"", "id=down");
    IFile file = Workbench.file("broken.headroom", broken);
    NetworkEditor editor = (NetworkEditor) IDE.openEditor(Workbench.page(), file);
    StyledText text =
        Workbench.waitFor(
            "text",
            () ->
                Workbench.find(Workbench.controlOf(editor), StyledText.class).stream().findFirst());
    assertTrue(text.getSelectionText().contains("id=down"), text.getSelectionText());
    assertTrue(Workbench.labels(Workbench.controlOf(editor)).contains("Line 8"));
    assertNull(editor.getAdapter(Network.class));
    editor.doSave(new NullProgressMonitor());
    assertEquals(broken, file.readString());

    text.replaceTextRange(broken.indexOf("id=down"), "id=down".length(), "id=\"down\"");
    assertTrue(editor.isDirty());
    Workbench.page().saveEditor(editor, false);
    assertEquals(2, Workbench.editorOf("broken.headroom").model().network().getLinks().size());
    assertEquals(TEXT, file.readString());
  }

  @Test
  void modelsOutsideTheWorkspaceAreEditedWhereTheyLieAndGetMarkers() throws IOException {
    Path first = Files.writeString(folder.resolve("far away.headroom"), TEXT);
    Path namesake = Files.createDirectory(folder.resolve("other")).resolve("far away.headroom");
    Files.writeString(namesake, TEXT.replace("1 Gbit/s", "1"));
    Opening.outside(first);
    Driver driver = new Driver(Workbench.editorOf("far away.headroom"));
    upgrade(driver);
    driver.save();
    assertEquals(TEXT.replace("200 Mbit/s", "10G"), Files.readString(first));

    Opening.outside(namesake);
    IFile link = new Driver(Workbench.editorOf("far away (2).headroom")).file();
    Workbench.waitUntil("there is a marker", () -> !Workbench.markers(link).isEmpty());
    Opening.outside(first);
    assertSame(driver.editor(), Workbench.editorOf("far away.headroom"));
  }

  @Test
  void saveAsLeavesTheOldFileAndGoesOnInTheNew() throws CoreException, IOException {
    Path outside = Files.writeString(folder.resolve("plain.headroom"), TEXT);
    IDE.openEditorOnFileStore(Workbench.page(), EFS.getStore(outside.toUri()));
    Driver driver = new Driver(Workbench.editorOf("plain.headroom"));
    upgrade(driver);
    IFile copy = Workbench.file("notes.txt", "").getProject().getFile("plans/copy.headroom");
    driver.editor().saveAs(new FileEditorInput(copy));
    assertEquals(TEXT, Files.readString(outside));
    assertTrue(copy.readString().contains("10G"));
    assertEquals("copy.headroom", driver.editor().getPartName());
    assertFalse(driver.editor().isDirty());
  }

  @Test
  void aFailedSaveSaysSoAndKeepsTheEdits() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    upgrade(driver);
    driver.editor().saveAs(new FileStoreEditorInput(EFS.getStore(folder.toUri())));
    assertTrue(Workbench.labels(driver.control()).contains("not saved"));
    assertTrue(driver.editor().isDirty());
    assertEquals("valley.headroom", driver.editor().getPartName());
  }

  @Test
  void aWarningAboutTheFileIsGivenOnceAndEndsWithItsCause() throws CoreException, IOException {
    Path home = Files.createDirectory(folder.resolve("home"));
    IDE.openEditorOnFileStore(
        Workbench.page(),
        EFS.getStore(Files.writeString(home.resolve("a.headroom"), TEXT).toUri()));
    Composite editor = Workbench.controlOf(Workbench.editorOf("a.headroom"));
    Path away = Files.move(home, folder.resolve("away"));
    Workbench.waitUntil("it warns", () -> Workbench.labels(editor).contains("no longer on disk"));

    Files.writeString(home, "a file in place of the folder");
    User.follow(editor, "Save Again");
    awaitPolls(2);
    assertTrue(Workbench.labels(editor).contains("not saved"), Workbench.labels(editor));

    Files.delete(home);
    Files.move(away, home);
    Workbench.waitUntil("all is well", () -> !Workbench.labels(editor).contains("not saved"));
  }

  @Test
  void aModelWithManySizeDistributionsIsCheckedAgainWhenItsLastFileArrives() throws CoreException {
    StringBuilder elements = new StringBuilder("<link id='a' capacity='1G'/>");
    String flows =
        "<flows id='%s' route='a' traffic='1M' sizeDistribution='measured(file=%1$s.txt, unit=B, interpolation=step)'/>";
    String sizes = "1000 0\n9000 1\n";
    for (int k = 0; k < 50; k++) {
      Workbench.file("sizes" + k + ".txt", sizes);
      elements.append(flows.formatted("sizes" + k));
    }
    IFile model =
        Workbench.file("many.headroom", Workbench.model(elements + flows.formatted("last")));
    Workbench.waitUntil(
        "it lacks a file", () -> Workbench.markers(model).toString().contains("last.txt"));
    Workbench.file("last.txt", sizes);
    Workbench.waitUntil("it is whole", () -> Workbench.markers(model).isEmpty());
  }

  @Test
  void theEditorFollowsARenameAndClosesOnADeletion() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    driver.file().move(IPath.fromPortableString("renamed.headroom"), false, null);
    assertSame(driver.editor(), Workbench.editorOf("renamed.headroom"));
    driver.file().delete(true, null);
    Workbench.waitUntil("it has closed", () -> Workbench.page().getEditorReferences().length == 0);
  }

  @Test
  void revertAsksAndThenLoadsTheSavedFile() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    upgrade(driver);
    driver.edit(ActionFactory.REVERT);
    assertEquals("10G", driver.value("down", ModelField.CAPACITY));
    User.follow(driver.control(), "Revert");
    Workbench.waitUntil(
        "it is as saved", () -> driver.value("down", ModelField.CAPACITY).equals("200 Mbit/s"));
    assertFalse(driver.editor().isDirty());
  }

  @Test
  void textThatIsNotEnteredCountsAsAnEditAndIsSaved() throws CoreException {
    Driver driver = Driver.of(Driver.VALLEY);
    User.click(driver.canvas(), driver.pixel("up"), SWT.NONE);
    Text box = User.box(driver.view(IPageLayout.ID_PROP_SHEET), "Capacity");
    box.setText("7");
    assertEquals(1, Workbench.page().getDirtyEditors().length, "closing would ask");
    NullProgressMonitor closing = new NullProgressMonitor();
    driver.editor().doSave(closing);
    assertTrue(closing.isCanceled(), "a refused entry keeps the window open");
    box.setText("7G");
    driver.save();
    assertTrue(driver.file().readString().contains("7G"));
    assertFalse(driver.editor().isDirty());
  }

  private static void upgrade(Driver driver) {
    User.doubleClick(driver.canvas(), driver.pixel("down"));
    User.enterInPlace(driver.canvas(), "10G");
  }

  private static void awaitPolls(int count) {
    CountDownLatch polls = new CountDownLatch(count);
    IJobChangeListener counter =
        IJobChangeListener.onDone(
            event -> {
              if (event.getJob().getName().startsWith("Watching")) {
                polls.countDown();
              }
            });
    Job.getJobManager().addJobChangeListener(counter);
    Workbench.waitUntil("the file has been looked at", () -> polls.getCount() == 0);
    Job.getJobManager().removeJobChangeListener(counter);
  }
}
