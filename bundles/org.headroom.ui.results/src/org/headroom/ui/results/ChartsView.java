package org.headroom.ui.results;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.headroom.model.network.Link;
import org.headroom.model.network.Traffic;
import org.headroom.ui.results.parts.AnswerPane;
import org.headroom.ui.results.parts.Computation;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.ModelView;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Origins;
import org.headroom.ui.results.parts.Question;
import org.headroom.ui.widgets.Notice;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solved;

/** Charts of the selected group and link, or else of the worst served and the link to blame. */
public final class ChartsView extends ModelView {
  /** The view's id. */
  public static final String ID = "org.headroom.ui.results.chart";

  private static final Question<GroupCharts> QUESTION = new Question<>("Drawing the charts");

  /** The charts take dozens of analyses, which is too much to spend unasked on a large network. */
  private static final int MOST_GROUPS_UNASKED = 2000;

  private final Origins asked = new Origins();
  private AnswerPane pane;

  private LiveAnalysis following;
  private EObject group;
  private EObject link;

  @Override
  protected void createContents(Composite parent) {
    OptionBar bar = new OptionBar(parent, () -> {});
    pane = new AnswerPane(parent, this);
    pane.addChoice(bar);
  }

  @Override
  protected void refresh() {
    LiveAnalysis live = active().live().orElse(null);
    if (live != following) {
      rest();
      following = live;
      group = null;
      link = null;
    }
    if (live == null) {
      blank(AnswerPane.NO_MODEL);
      return;
    }
    Optional<Notice> trouble = AnalysisNotice.of(live);
    Solved solved = live.solved().orElse(null);
    if (solved == null || solved.result().classes().isEmpty()) {
      blank(trouble.orElse(Notice.plain("The model has no traffic yet.")));
      return;
    }
    group = selected(Traffic.class).orElse(group);
    link = selected(Link.class).orElse(link);
    // A link has a chart only through the day.
    link = link != null && solved.model().hasProfiles() ? link : null;
    if (group == null && link == null && solved.result().classes().size() > MOST_GROUPS_UNASKED) {
      blank(Notice.plain("Select a group to see its charts."));
      return;
    }
    Computation<Question.Found<GroupCharts>> charts = QUESTION.about(live);
    if (trouble.isPresent()) {
      rest();
    } else if (asked.replace(solved.state(), group, link)) {
      OptionalInt ofGroup = solved.model().positionOf(group);
      OptionalInt ofLink = solved.model().positionOf(link);
      QUESTION.ask(live, (model, progress) -> GroupCharts.of(solved, ofGroup, ofLink, progress));
    }
    Optional<GroupCharts> found = charts.found().map(Question.Found::value);
    found.ifPresentOrElse(
        last -> pane.show(last::answer, Optional.of(last.model()), last), pane::clear);

    pane.setStatus(trouble.or(charts::status), trouble.isPresent() || charts.current().isEmpty());
  }

  @Override
  protected Optional<Exports.Offer> export() {
    return pane.chart().map(chart -> new Exports.Offer("chart").and(() -> chart));
  }

  @Override
  protected void rest() {
    if (following != null && asked.replace()) {
      QUESTION.about(following).cancel();
    }
  }

  private Optional<EObject> selected(Class<?> kind) {
    return active().selection().stream().limit(2).filter(kind::isInstance).findFirst();
  }

  private void blank(Notice notice) {
    rest();

    pane.clear();
    pane.setStatus(Optional.of(notice), false);
  }
}
