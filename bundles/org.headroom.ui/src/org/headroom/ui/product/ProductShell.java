package org.headroom.ui.product;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.SideValue;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/**
 * Takes out of a window what the IDE puts there for programmers, and points its help at the manual.
 * Views, wizards and preference pages are hidden by the activity in {@code plugin.xml}.
 */
public final class ProductShell {
  /** Eclipse's ids of menus and tools, with its own misspelling. */
  private static final Set<String> UNWANTED =
      Set.of(
          "navigate",
          "project",
          "print",
          "openWorkspace",
          "converstLineDelimitersTo",
          "addTask",
          "bookmark",
          "helpContents",
          "helpSearch",
          "dynamicHelp",
          "tipsAndTricks",
          "openNewWindow",
          "shortcuts",
          "editActionSets",
          "savePerspective",
          "closePerspective",
          "closeAllPerspectives",
          "org.eclipse.ui.workbench.navigate",
          "PerspectiveSwitcher",
          "SearchField");

  /** Sirius's projects are imported through these, and it has a perspective of its own. */
  private static final Set<String> ONLY_FOR_SIRIUS =
      Set.of(
          "import", "export", "org.eclipse.e4.ui.importer.openDirectory.menu", "openPerspective");

  private static final List<String> ACTION_SETS =
      List.of(
          "org.eclipse.ui.NavigateActionSet",
          "org.eclipse.ui.actionSet.keyBindings",
          "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
          "org.eclipse.ui.edit.text.actionSet.navigation",
          "org.eclipse.ui.edit.text.actionSet.convertLineDelimitersTo");

  private ProductShell() {}

  /** Trims the workbench's windows. It is for our own product alone. */
  public static void install(IWorkbench workbench) {
    Version version = FrameworkUtil.getBundle(ProductShell.class).getVersion();
    // The About dialog reads it through about.mappings.
    System.setProperty(
        "headroom.version",
        version.getMajor() + "." + version.getMinor() + "." + version.getMicro());
    for (int type : new int[] {SWT.Help, SWT.KeyDown, SWT.Selection}) {
      workbench.getDisplay().addFilter(type, ProductShell::help);
    }
    Arrays.stream(workbench.getWorkbenchWindows()).forEach(ProductShell::trim);
  }

  /** Gives a low window's last line to the results. Window > Appearance brings it back. */
  public static void hideStatusBar(IWorkbenchWindow window) {
    if (window.getService(MWindow.class) instanceof MTrimmedWindow model) {
      model.getTrimBars().stream()
          .filter(bar -> bar.getSide() == SideValue.BOTTOM)
          .forEach(bar -> bar.setVisible(false));
    }
  }

  private static void trim(IWorkbenchWindow window) {
    if (window.getActivePage() != null) {
      ACTION_SETS.forEach(window.getActivePage()::hideActionSet);
    }
    if (window.getService(MWindow.class) instanceof MTrimmedWindow model) {
      hideIn(model.getMainMenu());
      model.getTrimBars().forEach(ProductShell::hideIn);
    }
    if (window.getShell().getMenuBar().getData() instanceof IMenuManager bar) {
      bar.updateAll(true);
    }
  }

  private static void hideIn(MUIElement element) {
    String id = Objects.toString(element.getElementId(), "");
    if (UNWANTED.contains(id)
        || (ONLY_FOR_SIRIUS.contains(id) && Platform.getBundle("org.eclipse.sirius") == null)) {
      element.setVisible(false);
      element.setToBeRendered(false);
    } else if (element instanceof MElementContainer<?> parent) {
      List.copyOf(parent.getChildren()).forEach(ProductShell::hideIn);
    }
  }

  /** Opens the manual if an event asks for help, of which Eclipse has none to show. */
  private static void help(Event event) {
    if (event.widget instanceof ToolItem mark
        && JFaceResources.getString("helpToolTip").equals(mark.getToolTipText())) {
      // A dialog's question mark sends no help event while nothing in the dialog has the focus.
      mark.setSelection(false);
    } else if (event.type != SWT.Help && !(event.keyCode == SWT.F1 && Util.isGtk())) {
      return;
    }
    event.type = SWT.None;
    Shell shell = event.display.getActiveShell();
    String dialog = shell == null || shell.getParent() == null ? "" : shell.getText();
    Manual.installed().ifPresent(manual -> manual.show(Manual.pageFor(dialog)));
  }
}
