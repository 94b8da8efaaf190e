package org.headroom.ui.planning;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.headroom.ui.results.parts.Editors;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.ModelView;
import org.headroom.ui.results.parts.Page;

/** The planner's questions, a tab each. */
public final class PlanningView extends ModelView {
  /** The view's id. */
  public static final String ID = "org.headroom.ui.planning.view";

  private final CheckPage check = new CheckPage(this);
  private final List<Page> pages =
      List.of(
          new UpgradesPage(this),
          new HeadroomPage(this),
          new SweepPage(this),
          new FailuresPage(this),
          new ComparePage(this),
          new ReportPage(this),
          check);
  private CTabFolder tabs;

  static PlanningView show(IWorkbenchPage page) {
    return (PlanningView) Editors.show(page, ID);
  }

  @Override
  protected void createContents(Composite parent) {
    tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    for (Page page : pages) {
      Composite body = new Composite(tabs, SWT.NONE);
      GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
      page.create(body);
      CTabItem tab = new CTabItem(tabs, SWT.NONE);
      tab.setText(page.title());
      tab.setControl(body);
    }
    tabs.setSelection(0);
    tabs.addListener(SWT.Selection, event -> refreshSoon());
  }

  @Override
  protected void refresh() {
    Page front = front();
    pages.stream().filter(page -> page != front).forEach(Page::rest);
    front.refresh();
  }

  @Override
  protected Optional<Exports.Offer> export() {
    return front().export();
  }

  @Override
  protected void rest() {
    pages.forEach(Page::rest);
  }

  private Page front() {
    return pages.get(tabs.getSelectionIndex());
  }

  /** Turns to the page of a command, and opens it. */
  void open(String id) {
    turnTo(pages.stream().filter(page -> page.id().equals(id)).findFirst().orElseThrow()).open();
  }

  CheckPage turnToCheck() {
    return turnTo(check);
  }

  private <P extends Page> P turnTo(P page) {
    tabs.setSelection(pages.indexOf(page));
    refresh();
    refreshSoon();
    return page;
  }
}
