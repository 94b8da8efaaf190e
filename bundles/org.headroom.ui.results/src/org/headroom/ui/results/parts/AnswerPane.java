package org.headroom.ui.results.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.headroom.answers.Answer;
import org.headroom.answers.Exhibit;
import org.headroom.answers.Table;
import org.headroom.answers.chart.Chart;
import org.headroom.ui.widgets.Background;
import org.headroom.ui.widgets.Banner;
import org.headroom.ui.widgets.DataTable;
import org.headroom.ui.widgets.Notice;
import org.headroom.ui.widgets.TableContents;
import org.headroom.ui.widgets.Theme;
import org.headroom.workspace.CompiledModel;

/**
 * Shows any answer: one of its tables or charts at a time, or all its sentences, above a banner
 * with the headline and whatever is worrying. It knows nothing of the question.
 */
public final class AnswerPane {
  /** For a view with nothing to follow. */
  public static final Notice NO_MODEL =
      Notice.plain("Open a .headroom model to see its results here.");

  private static final String IN_WORDS = "In words";
  private static final int WIDEST_CHOICE = 250;
  private static final int LOW = 280;
  private static final int MOST_BANNER_LINES = 3;

  /** What a banner's icon, link and margins take of its width. */
  private static final int BANNER_MARGIN = 150;

  private record Shown(Answer answer, Optional<CompiledModel> model, List<Exhibit> exhibits) {}

  private final Optional<ModelView> view;
  private final Origins origins = new Origins();
  private final StackLayout stack = new StackLayout();
  private final Composite body;
  private final DataTable table;
  private final ChartPane chart;
  private final Text words;
  private final Banner banner;
  private final Background wording;
  private Combo choice;
  private Shown shown;
  private String wanted = "";
  private Optional<Notice> status = Optional.empty();
  private Optional<Notice> failure = Optional.empty();
  private boolean stale;
  private Runnable rowSelected = () -> {};

  /** Adds it, with its own list of tables and charts, to a grid of one column in a dialog. */
  public static AnswerPane standalone(Composite parent) {
    OptionBar bar = new OptionBar(parent, () -> {});
    AnswerPane pane = new AnswerPane(parent, Optional.empty());
    pane.addChoice(bar);
    return pane;
  }

  /** Adds it to a view's grid of one column. Its rows share the view's selection. */
  public AnswerPane(Composite parent, ModelView view) {
    this(parent, Optional.of(view));
  }

  private AnswerPane(Composite parent, Optional<ModelView> view) {
    this.view = view;
    body = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(body);
    body.setLayout(stack);
    table = new DataTable(body, this::selected);
    chart = new ChartPane(body);
    words = new Text(body, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    Stream.of(body.getChildren()).forEach(child -> child.setLayoutData(null));
    banner = new Banner(parent);
    wording = new Background("Wording the answer", body);
    Runnable refit = new UiUpdate(body, this::present);
    parent.addListener(SWT.Resize, event -> refit.run());
  }

  /** Adds the list that turns to each table and chart. Call it once, before anything is shown. */
  public void addChoice(OptionBar bar) {
    choice = bar.choice("", List.of(), () -> turnTo(choice.getText()));

    present();
  }

  /** The table, for its filter and its selected rows. */
  public DataTable table() {
    return table;
  }

  /** The chart on show, unless it is greyed out. */
  public Optional<Chart> chart() {
    return chart.chart().filter(any -> !stale);
  }

  /** Runs an action each time that the user selects rows. */
  public void onSelection(Runnable action) {
    rowSelected = action;
  }

  /**
   * Words an answer in a job and shows it, unless the one on show came from the very same objects.
   *
   * @param model the one whose elements its rows are about
   */
  public void show(Supplier<Answer> answer, Optional<CompiledModel> model, Object... from) {
    if (origins.replace(from)) {
      wording.compute(
          monitor -> prepare(answer.get(), model),
          fresh -> accept(fresh, Optional.empty()),
          why -> accept(null, Optional.of(Notice.error(why))));
    }
  }

  /** Shows no answer. */
  public void clear() {
    if (origins.replace()) {
      wording.cancel();
      accept(null, Optional.empty());
    }
  }

  /** Says something in place of the headline, and greys the answer out while it is not current. */
  public void setStatus(Optional<Notice> notice, boolean outOfDate) {
    status = notice;
    stale = outOfDate;
    present();
  }

  private static Shown prepare(Answer answer, Optional<CompiledModel> model) {
    List<Exhibit> filled =
        answer.exhibits().stream()
            .filter(exhibit -> !(exhibit instanceof Table rows) || rows.rows() > 0)
            .toList();
    return new Shown(answer, model, filled);
  }

  private void accept(Shown fresh, Optional<Notice> why) {
    shown = fresh;
    failure = why;
    choice.removeAll();
    if (fresh != null) {
      fresh.exhibits().forEach(exhibit -> choice.add(AnswerSummary.name(exhibit)));
      choice.add(IN_WORDS);
      words.setText(AnswerSummary.whole(fresh.answer(), fresh.exhibits()));
      int width = Math.min(WIDEST_CHOICE, choice.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
      GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(choice);
      choice.requestLayout();
    }
    turnTo(wanted);
  }

  private void turnTo(String name) {
    wanted = name;
    choice.select(Math.max(0, choice.indexOf(name)));
    present();
    view.ifPresent(ModelView::refreshSoon);
  }

  private void present() {
    int index = choice.getSelectionIndex();
    Exhibit exhibit =
        shown == null || index >= shown.exhibits().size() ? null : shown.exhibits().get(index);
    boolean faded = shown != null && (stale || wording.isBusy());
    Control top = table.control();
    if (exhibit instanceof Table rows) {
      Optional<CompiledModel> model = shown.model();
      table.show(() -> contents(rows, model), rows);
      view.ifPresent(owner -> table.select(owner.active().selection()));
    } else if (shown != null) {
      top = exhibit == null ? words : chart.control();
    } else {
      table.clear();
    }
    table.setStale(faded);
    chart.show(exhibit instanceof Chart curves ? Optional.of(curves) : Optional.empty(), faded);
    words.setBackground(Theme.paper());
    words.setForeground(Theme.mix(Theme.paper(), Theme.ink(), faded ? 0.5 : 1));
    if (stack.topControl != top) {
      stack.topControl = top;
      body.layout();
    }
    OptionBar.include(
        choice, shown != null && (shown.exhibits().size() > 1 || exhibit == null && index > 0));
    banner.show(
        status.or(() -> failure).orElseGet(() -> exhibit == null ? Notice.NONE : gist(exhibit)));
  }

  private Notice gist(Exhibit exhibit) {
    Runnable more = () -> turnTo(IN_WORDS);
    return exhibit instanceof Chart curves
        ? AnswerSummary.under(curves, shown.answer(), body.getParent().getSize().y < LOW, more)
        : AnswerSummary.brief(shown.answer(), room(), more);
  }

  /** The characters that a banner holds without scrolling, in a third of the height. */
  private int room() {
    GC gc = new GC(body);
    FontMetrics font = gc.getFontMetrics();
    gc.dispose();
    Point size = body.getParent().getSize();
    int lines = Math.max(2, Math.min(MOST_BANNER_LINES, size.y / 3 / font.getHeight()));
    return (int) (lines * (size.x - BANNER_MARGIN) / font.getAverageCharacterWidth());
  }

  private void selected(List<EObject> elements) {
    if (!elements.isEmpty()) {
      view.ifPresent(owner -> owner.select(elements));
    }
    rowSelected.run();
  }

  private static TableContents contents(Table rows, Optional<CompiledModel> model) {
    // A long table is ranked when a late row is first read, which the UI thread must not wait for.
    rows.tone().apply(rows.rows() - 1);
    return TableContents.of(rows).linkedToAll(row -> elements(model, rows, row));
  }

  private static List<EObject> elements(Optional<CompiledModel> model, Table rows, int row) {
    return model.isEmpty()
        ? List.of()
        : rows.subjects().apply(row).stream().map(model.get()::element).toList();
  }
}
