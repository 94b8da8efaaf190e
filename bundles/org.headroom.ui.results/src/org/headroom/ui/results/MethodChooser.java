package org.headroom.ui.results;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.headroom.answers.MethodWords;
import org.headroom.core.Analysis;
import org.headroom.ui.results.parts.ActiveModel;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solvers;

/** A drop-down list of the installed methods, which chooses that of the active model. */
final class MethodChooser {
  private static final int WIDTH = 110;

  private final Combo combo;
  private final ActiveModel active;
  private List<MethodWords> methods = List.of();

  MethodChooser(OptionBar bar, ActiveModel active) {
    this.active = active;
    combo = bar.choice("Method:", List.of(), this::choose);
    GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(combo);
  }

  private void choose() {
    active.live().ifPresent(live -> live.setMethod(combo.getText()));
  }

  void refresh() {
    List<MethodWords> installed = MethodWords.installed(Solvers.analysis());
    if (!installed.equals(methods)) {
      methods = installed;
      combo.setItems(methods.stream().map(MethodWords::name).toArray(String[]::new));
    }
    int chosen = combo.indexOf(active.live().map(LiveAnalysis::method).orElse(Analysis.AUTO));
    if (chosen >= 0 && chosen != combo.getSelectionIndex()) {
      combo.select(chosen);
    }
    combo.setToolTipText(chosen < 0 ? "Method" : methods.get(chosen).description());
    combo.setEnabled(active.live().isPresent());
  }
}
