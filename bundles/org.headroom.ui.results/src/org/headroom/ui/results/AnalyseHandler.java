package org.headroom.ui.results;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.headroom.ui.results.parts.Editors;
import org.headroom.ui.results.parts.ModelHandler;
import org.headroom.workspace.LiveAnalysis;

/** Analyses a model now, and brings its results into sight. */
public final class AnalyseHandler extends ModelHandler {
  @Override
  protected void run(IWorkbenchPage page, LiveAnalysis live, ExecutionEvent event) {
    live.analyse();
    IViewPart links = page.findView(LinksView.ID);
    if (links == null || !page.isPartVisible(links)) {
      Editors.show(page, GroupsView.ID);
    }
  }
}
