package org.headroom.ui.results;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.headroom.model.network.Traffic;
import org.headroom.planning.LinkCosts;
import org.headroom.ui.results.parts.Banner;
import org.headroom.ui.results.parts.ChartPane;
import org.headroom.ui.results.parts.DataTable;
import org.headroom.ui.results.parts.Inquiry;
import org.headroom.ui.results.parts.ModelView;
import org.headroom.ui.results.parts.Notice;
import org.headroom.ui.results.parts.Sources;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solved;
import org.headroom.workspace.Solvers;

/** One class as traffic grows, and what each link on its route costs it. */
public final class GrowthView extends ModelView {
  /** The view's id. */
  public static final String ID = "org.headroom.ui.results.chart";

  private static final double SIDE_BY_SIDE = 1.3;
  private static final int WIDE_ENOUGH_FOR_THREE = 1100;

  /** A curve takes twenty analyses, which is too much to spend unasked on a large network. */
  private static final int MOST_CLASSES_UNASKED = 2000;

  private final Sources asked = new Sources();
  private Banner banner;
  private ChartPane throughput;
  private ChartPane congestion;
  private DataTable links;
  private LiveAnalysis following;

  /** The class that was selected last; until there is one, the view shows the worst served. */
  private Traffic chosen;

  @Override
  protected void createContents(Composite parent) {
    banner = new Banner(parent);
    SashForm sash = new SashForm(parent, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    Composite charts = new Composite(sash, SWT.NONE);
    throughput = new ChartPane(charts);
    congestion = new ChartPane(charts);
    links = new DataTable(sash, this::select);
    sash.setWeights(2, 1);
    throughput.control().setLayoutData(null);
    congestion.control().setLayoutData(null);
    FillLayout layout = new FillLayout();
    charts.setLayout(layout);
    sash.addListener(
        SWT.Resize,
        event ->
            sash.setOrientation(
                sash.getSize().x > WIDE_ENOUGH_FOR_THREE ? SWT.HORIZONTAL : SWT.VERTICAL));
    charts.addListener(
        SWT.Resize,
        event -> {
          Point size = charts.getSize();
          layout.type = size.x > SIDE_BY_SIDE * size.y ? SWT.HORIZONTAL : SWT.VERTICAL;
        });
  }

  @Override
  protected void refresh() {
    LiveAnalysis live = active().live().orElse(null);
    if (live != following) {
      rest();
      following = live;
      chosen = null;
    }
    active().selection().stream()
        .filter(Traffic.class::isInstance)
        .findFirst()
        .ifPresent(selected -> chosen = (Traffic) selected);
    if (live == null) {
      blank(Notice.NO_MODEL);
      return;
    }
    Optional<Notice> trouble = AnalysisNotice.of(live);
    Solved solved = live.solved().orElse(null);
    if (solved == null || solved.result().classes().isEmpty()) {
      rest();
      blank(trouble.orElse(Notice.plain("The model has no traffic yet.")));
      return;
    }
    if (chosen == null && solved.result().classes().size() > MOST_CLASSES_UNASKED) {
      blank(Notice.plain("Select a class to see how it fares as traffic grows."));
      return;
    }
    if (trouble.isPresent()) {
      rest();
    } else if (asked.replace(solved.result(), chosen)) {
      ask(live, solved, chosen);
    }
    show(live, trouble);
  }

  @Override
  protected void rest() {
    if (following != null) {
      curve(following).cancel();
      costs(following).cancel();
    }
    asked.replace();
  }

  private void show(LiveAnalysis live, Optional<Notice> trouble) {
    Inquiry<GrowthCurve> curve = curve(live);
    Inquiry<RouteCosts> costs = costs(live);
    Optional<GrowthCurve> drawn = curve.answer().map(Inquiry.Answer::value);
    boolean faded = trouble.isPresent() || curve.isOutdated();
    throughput.show(drawn.map(GrowthCurve::throughput), faded);
    congestion.show(drawn.map(GrowthCurve::congestion), faded);
    RouteCosts route = costs.answer().map(Inquiry.Answer::value).orElse(null);
    if (route == null) {
      links.clear();
    } else {
      links.show(route::sheet, route);
    }
    links.setStale(trouble.isPresent() || costs.isOutdated());
    links.select(active().selection());
    banner.show(
        trouble
            .or(curve::progress)
            .or(costs::progress)
            .or(curve::failure)
            .or(costs::failure)
            .or(() -> drawn.map(this::caption))
            .orElse(Notice.NONE));
  }

  private Notice caption(GrowthCurve curve) {
    String whose = curve.traffic().label() + (chosen == null ? ", the worst served class" : "");
    String certainty =
        switch (curve.accuracy()) {
          case EXACT -> "exact";
          case BOUNDED -> "an estimate inside the shaded bounds";
          case APPROXIMATE -> "approximate";
          case SIMULATED -> "simulated, with 95 % confidence intervals shaded";
        };
    return Notice.plain(whose + " (" + certainty + ")");
  }

  private void blank(Notice notice) {
    banner.show(notice);
    throughput.show(Optional.empty(), false);
    congestion.show(Optional.empty(), false);
    links.clear();
  }

  private static void ask(LiveAnalysis live, Solved solved, Traffic traffic) {
    Inquiry<GrowthCurve> curve = curve(live);
    curve.start(
        "Letting traffic grow",
        (model, progress) ->
            GrowthCurve.trace(
                solved,
                position(solved, traffic),
                Solvers.analysis(),
                progress,
                partial -> curve.publish(model, partial)));
    costs(live)
        .start(
            "Weighing the links on the route",
            (model, progress) -> {
              int position = position(solved, traffic);
              return new RouteCosts(
                  solved,
                  position,
                  LinkCosts.of(
                      Solvers.analysis(),
                      solved.model().problem(),
                      solved.method(),
                      position,
                      progress));
            });
  }

  private static int position(Solved solved, Traffic traffic) {
    OptionalInt known = solved.model().positionOf(traffic);
    return known.orElseGet(
        () ->
            IntStream.range(0, solved.result().classes().size())
                .boxed()
                .min(Comparator.comparingDouble(row -> ClassSheet.urgency(solved, row)))
                .orElseThrow());
  }

  private static Inquiry<GrowthCurve> curve(LiveAnalysis live) {
    return Inquiry.of(live, GrowthCurve.class);
  }

  private static Inquiry<RouteCosts> costs(LiveAnalysis live) {
    return Inquiry.of(live, RouteCosts.class);
  }
}
