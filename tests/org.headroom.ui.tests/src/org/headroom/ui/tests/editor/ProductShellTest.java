package org.headroom.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.headroom.diagram.Band;
import org.headroom.ui.editing.EditorSettings;
import org.headroom.ui.product.Manual;
import org.headroom.ui.tests.CleanWorkspace;
import org.headroom.ui.tests.User;
import org.headroom.ui.tests.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What makes the workbench a product: its menus, help, version and preferences. */
@ExtendWith(CleanWorkspace.class)
class ProductShellTest {
  @Test
  void theProgrammersMenusAndViewsAreGone() {
    Menu bar = Workbench.page().getWorkbenchWindow().getShell().getMenuBar();
    Workbench.waitUntil("the window is trimmed", () -> !entries(bar).contains("Navigate"));
    assertEquals(List.of("File", "Edit", "Analysis", "Window", "Help"), entries(bar));
    List<String> file = entries(bar.getItem(0).getMenu());
    assertEquals(1, file.stream().filter(entry -> entry.startsWith("Import")).count(), "" + file);
    assertFalse(file.contains("Convert Line Delimiters To"));
    assertFalse(entries(bar.getItem(1).getMenu()).contains("Add Task..."));
    assertNull(PlatformUI.getWorkbench().getViewRegistry().find(IPageLayout.ID_TASK_LIST));
    assertNotNull(PlatformUI.getWorkbench().getViewRegistry().find(IPageLayout.ID_PROBLEM_VIEW));
  }

  @Test
  void aboutHasTheVersion() throws CommandException {
    Workbench.waitUntil(
        "the shell is set up", () -> System.getProperty("headroom.version") != null);
    List<String> said = new ArrayList<>();
    Display display = Display.getCurrent();
    // The dialog is modal, so it is read and closed from its own event loop.
    Listener reader =
        event -> {
          if (event.widget instanceof Shell shell && shell.getText().startsWith("About")) {
            Workbench.find(shell, StyledText.class).forEach(text -> said.add(text.getText()));
            display.asyncExec(shell::close);
          }
        };
    display.addFilter(SWT.Show, reader);
    try {
      User.run(IWorkbenchCommandConstants.HELP_ABOUT);
    } finally {
      display.removeFilter(SWT.Show, reader);
    }
    assertTrue(said.toString().matches("(?s).*Headroom \\d+\\.\\d+\\.\\d+\\s.*"), said.toString());
  }

  @Test
  void theManualBecomesPagesThatLinkToEachOther(@TempDir Path home, @TempDir Path pages)
      throws IOException {
    Files.writeString(home.resolve("README.md"), "See [tables](docs/workbench.md#the-tables).");
    Files.writeString(
        Files.createDirectory(home.resolve("docs")).resolve("workbench.md"),
        "## The tables\n\n| To | Do |\n|---|---|\n| sort | click |\n\n![Window](images/w.png)\n");
    String page = Files.readString(new Manual(home).render(pages, Manual.pageFor("")));
    assertTrue(page.contains("id=\"the-tables\"") && page.contains("<td>sort</td>"), page);
    assertTrue(page.contains(home.resolve("docs/images/w.png").toUri().toString()), page);
    assertTrue(
        Files.readString(pages.resolve("README.html")).contains("docs/workbench.html#the-tables"));
  }

  @Test
  void thePreferencePageChoosesHowDiagramsOpenAndKeepsThat() throws CoreException, IOException {
    PreferenceDialog dialog =
        PreferencesUtil.createPreferenceDialogOn(null, "org.headroom.ui.preferences", null, null);
    dialog.setBlockOnOpen(false);
    dialog.open();
    try {
      Combo colouring = Workbench.find(dialog.getShell(), Combo.class).get(0);
      colouring.setText("Load");
      User.send(colouring, SWT.Selection, new Event());
      User.push(dialog.getShell(), "Apply and Close");
      assertTrue(Driver.of(Driver.VALLEY).colours().contains(Band.LOW.rgb()));
      Path saved =
          Platform.getLocation()
              .toPath()
              .resolve(
                  ".metadata/.plugins/org.eclipse.core.runtime/.settings/org.headroom.ui.prefs");
      assertTrue(Files.readString(saved).contains("colouring=LOAD"), "kept for the next start");
    } finally {
      EditorSettings.store().setToDefault(EditorSettings.COLOURING);
    }
  }

  private static List<String> entries(Menu menu) {
    User.send(menu, SWT.Show, new Event());
    return Arrays.stream(menu.getItems())
        .map(item -> item.getText().replace("&", "").split("\t")[0])
        .toList();
  }
}
