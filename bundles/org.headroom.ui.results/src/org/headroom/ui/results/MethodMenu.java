package org.headroom.ui.results;

import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.headroom.answers.MethodWords;
import org.headroom.ui.results.parts.ActiveModel;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solvers;

/** The installed methods as menu items, each with what it is for. */
public final class MethodMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    Optional<LiveAnalysis> live =
        Optional.ofNullable(window).map(ActiveModel::of).flatMap(ActiveModel::live);
    return MethodWords.installed(Solvers.analysis()).stream()
        .map(method -> new ActionContributionItem(choose(method, live)))
        .toArray(IContributionItem[]::new);
  }

  private static Action choose(MethodWords method, Optional<LiveAnalysis> live) {
    String label = LegacyActionTools.escapeMnemonics(method.name() + ": " + method.description());
    Action action =
        new Action(label, IAction.AS_RADIO_BUTTON) {
          @Override
          public void run() {
            if (isChecked()) {
              live.ifPresent(analysis -> analysis.setMethod(method.name()));
            }
          }
        };
    action.setEnabled(live.isPresent());
    action.setChecked(live.filter(analysis -> analysis.method().equals(method.name())).isPresent());
    return action;
  }
}
