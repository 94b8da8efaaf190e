package org.headroom.ui.results.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.InputException;
import org.headroom.planning.Assessor;
import org.headroom.workspace.CompiledModel;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solvers;

/**
 * A question about the active model: options, a button that starts the job, a verdict and tables.
 *
 * @param <T> the answer
 */
public abstract class QuestionPage<T> implements Page {
  /**
   * The words of a page.
   *
   * @param id the last part of its command's id
   * @param title its tab
   * @param button what starts the work
   * @param working the job's name
   * @param invitation what it says before the first answer
   */
  public record Texts(String id, String title, String button, String working, String invitation) {}

  /** One way to show an answer as a table. */
  public record Table<T>(String name, BiFunction<CompiledModel, T, Sheet> sheet) {}

  private final ModelView view;
  private final Class<T> type;
  private final Texts texts;
  private final List<Table<T>> tables;
  private Button start;
  private Button export;
  private Combo shown;
  private Banner banner;
  private DataTable table;

  /** The first table is shown first. */
  protected QuestionPage(ModelView view, Class<T> type, Texts texts, List<Table<T>> tables) {
    this.view = view;
    this.type = type;
    this.texts = texts;
    this.tables = tables;
  }

  /** Adds the fields that come before the start button. */
  protected void createOptions(OptionBar bar) {}

  /** Adds the buttons that come after it. */
  protected void createActions(OptionBar bar) {}

  /** Where the table goes. */
  protected Composite createBody(Composite parent) {
    return parent;
  }

  /** Reads the options, and throws an {@link InputException} if one is unusable. */
  protected abstract Inquiry.Work<T> work(Assessor assessor);

  /** The verdict above the table. */
  protected abstract Notice summary(T answer);

  /** Asks for a file and writes the answer to it. */
  protected abstract void export(T answer);

  /** Brings the page's own widgets up to date. */
  protected void update(Optional<Inquiry.Answer<T>> answer, boolean outdated) {}

  /** What the banner says of an answer that an edit has overtaken, if not the usual. */
  protected Optional<Notice> whenStale(Inquiry.Answer<T> answer) {
    return Optional.empty();
  }

  @Override
  public final String id() {
    return texts.id();
  }

  @Override
  public final String title() {
    return texts.title();
  }

  @Override
  public final void create(Composite parent) {
    OptionBar bar = new OptionBar(parent, this::start);
    createOptions(bar);
    start = bar.button(texts.button(), this::start);
    createActions(bar);
    if (tables.size() > 1) {
      shown = bar.choice("Show:", tables.stream().map(Table::name).toList(), this::refresh);
    }
    export = bar.button("Export…", () -> current().ifPresent(answer -> export(answer.value())));
    banner = new Banner(parent);
    table = new DataTable(createBody(parent), view::select);
  }

  @Override
  public void open() {
    start();
  }

  @Override
  public final void refresh() {
    Optional<Inquiry<T>> inquiry = inquiry();
    Optional<Inquiry.Answer<T>> answer = inquiry.flatMap(Inquiry::answer);
    boolean outdated = inquiry.filter(Inquiry::isOutdated).isPresent();
    start.setEnabled(inquiry.isPresent());
    export.setEnabled(current().isPresent());
    banner.show(inquiry.map(this::notice).orElse(Notice.NO_MODEL));
    Table<T> chosen = tables.get(shown == null ? 0 : shown.getSelectionIndex());
    answer.ifPresentOrElse(
        last -> table.show(() -> chosen.sheet().apply(last.model(), last.value()), last, chosen),
        table::clear);
    table.setStale(outdated);
    table.select(view.active().selection());
    update(answer, outdated);
  }

  /** The view that holds the page. */
  protected final ModelView view() {
    return view;
  }

  /** The answer, if it is that of the model as it is. */
  protected final Optional<Inquiry.Answer<T>> current() {
    return inquiry().filter(inquiry -> !inquiry.isOutdated()).flatMap(Inquiry::answer);
  }

  /** Asks for a file of one of these types, and writes what is given for the type of its name. */
  protected final void save(Function<String, AtomicFiles.Content> content, String... types) {
    LiveAnalysis live = view.active().live().orElseThrow();
    Exports.ask(view.getSite().getShell(), live.network(), "-" + id() + "." + types[0], types)
        .ifPresent(file -> Exports.save(file, content.apply(Exports.typeOf(file))));
  }

  private Optional<Inquiry<T>> inquiry() {
    return view.active().live().map(live -> Inquiry.of(live, type));
  }

  private Notice notice(Inquiry<T> inquiry) {
    return inquiry
        .progress()
        .or(inquiry::failure)
        .or(() -> inquiry.answer().filter(last -> inquiry.isStale()).flatMap(this::whenStale))
        .or(() -> inquiry.notice(this::start))
        .or(() -> inquiry.answer().map(last -> summary(last.value())))
        .orElse(Notice.plain(texts.invitation()));
  }

  private void start() {
    view.active()
        .live()
        .ifPresent(
            live -> {
              Inquiry<T> inquiry = Inquiry.of(live, type);
              try {
                inquiry.start(
                    texts.working(), work(new Assessor(Solvers.analysis(), live.method())));
              } catch (InputException e) {
                inquiry.refuse(e.getMessage());
              }
            });
  }
}
