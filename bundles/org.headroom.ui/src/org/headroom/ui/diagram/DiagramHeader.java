package org.headroom.ui.diagram;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Profile;
import org.headroom.diagram.WhatIf;
import org.headroom.presentation.Labels;
import org.headroom.presentation.ShownWhatIf;
import org.headroom.presentation.sheet.ModelTable;
import org.headroom.ui.editing.OpenModel;
import org.headroom.ui.editing.Ui;
import org.headroom.ui.widgets.Banner;
import org.headroom.ui.widgets.Theme;

/** The choice of hour and the search box above the diagram, and the sign on it of a what-if. */
final class DiagramHeader {

  private final OpenModel model;
  private final DiagramCanvas board;
  private final Combo hours;
  private final Text search;
  private final Link sign;

  DiagramHeader(Composite bar, OpenModel model, DiagramCanvas board) {
    this.model = model;
    this.board = board;
    hours = new Combo(bar, SWT.READ_ONLY);
    hours.add("Worst hour");
    IntStream.range(0, Profile.HOURS).mapToObj(Words::hour).forEach(hours::add);
    hours.setToolTipText("One hour of the day, or each site and link at its own worst");
    GridDataFactory.swtDefaults().applyTo(hours);
    hours.addListener(SWT.Selection, event -> showHour(hours.getSelectionIndex() - 1));
    search = new Text(bar, SWT.BORDER);
    search.setMessage("Find");
    search.setToolTipText("A site, link or group; Enter goes to the next");
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.CENTER)
        .grab(true, false)
        .hint(120, SWT.DEFAULT)
        .minSize(40, 0)
        .applyTo(search);
    search.addListener(SWT.Modify, event -> find(false));
    search.addListener(SWT.DefaultSelection, event -> find(true));
    sign = new Link(board.canvas(), SWT.NONE);
    sign.setVisible(false);
    sign.addListener(SWT.Selection, event -> ShownWhatIf.of(model.network()).dismiss());
  }

  void startSearch() {
    search.setFocus();
    search.selectAll();
  }

  void update() {
    Banner.include(hours, !model.network().getProfiles().isEmpty());
    hours.select(model.analysis().map(live -> live.hour().orElse(-1)).orElse(-1) + 1);
    Optional<WhatIf> whatIf = ShownWhatIf.of(model.network()).get();
    sign.setVisible(whatIf.isPresent());
    if (whatIf.isPresent()) {
      sign.setBackground(Theme.tint(Tone.DOUBTFUL));
      sign.setForeground(Theme.ink());
      sign.setText(
          "  " + Ui.literal(whatIf.get().title()).replace('<', '‹') + "    <a>Back to today</a>  ");
      sign.setLocation(6, 6);
      sign.pack();
    }
  }

  private void showHour(int hour) {
    ShownWhatIf.of(model.network()).dismiss();
    OptionalInt chosen = hour < 0 ? OptionalInt.empty() : OptionalInt.of(hour);
    model.analysis().ifPresent(live -> live.setHour(chosen));
  }

  /** Sites come first, then links, then groups. */
  private void find(boolean next) {
    String word = search.getText().strip().toLowerCase(Locale.ROOT);
    if (word.isEmpty()) {
      return;
    }
    List<EObject> found =
        Stream.of(ModelTable.SITES, ModelTable.LINKS, ModelTable.GROUPS)
            .flatMap(table -> table.rows(model.network()).stream())
            .filter(element -> Labels.matches(element, word))
            .toList();
    model.complain(
        found.isEmpty()
            ? "No site, link or group has '" + search.getText() + "' in its name."
            : "");
    if (!found.isEmpty()) {
      int present =
          next && !model.selection().isEmpty() ? found.indexOf(model.selection().get(0)) : -1;
      EObject match = found.get((present + 1) % found.size());
      model.select(List.of(match));
      board.approach(match);
    }
  }
}
