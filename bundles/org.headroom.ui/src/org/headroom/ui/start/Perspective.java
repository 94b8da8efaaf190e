package org.headroom.ui.start;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** Files and outline on the left, properties on the right, results below the editor. */
public final class Perspective implements IPerspectiveFactory {
  /** The perspective's id. */
  public static final String ID = "org.headroom.ui.perspective";

  private static final String GROUPS = "org.headroom.ui.results.classes";
  private static final String LINKS = "org.headroom.ui.results.links";
  private static final String CHART = "org.headroom.ui.results.chart";
  private static final String COMPARE = "org.headroom.ui.results.compare";
  private static final String PLANNING = "org.headroom.ui.planning.view";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    fill(
        layout,
        layout.createFolder("files", IPageLayout.LEFT, 0.16f, editor),
        IPageLayout.ID_PROJECT_EXPLORER);
    fill(
        layout,
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.3f, "files"),
        IPageLayout.ID_OUTLINE);
    IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.6f, editor);
    fill(layout, results, GROUPS, LINKS, PLANNING, COMPARE, IPageLayout.ID_PROBLEM_VIEW);
    results.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    fill(layout, layout.createFolder("chart", IPageLayout.RIGHT, 0.64f, "results"), CHART);
    fill(
        layout,
        layout.createFolder("properties", IPageLayout.RIGHT, 0.76f, editor),
        IPageLayout.ID_PROP_SHEET);
    layout.addNewWizardShortcut(NewNetworkWizard.ID);
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
    layout.addPerspectiveShortcut(ID);
  }

  /** A view whose feature is not installed gets a place for later. */
  private static void fill(IPageLayout layout, IFolderLayout folder, String... views) {
    for (String view : views) {
      if (PlatformUI.getWorkbench().getViewRegistry().find(view) == null) {
        folder.addPlaceholder(view);
      } else {
        folder.addView(view);
        layout.addShowViewShortcut(view);
      }
    }
  }
}
