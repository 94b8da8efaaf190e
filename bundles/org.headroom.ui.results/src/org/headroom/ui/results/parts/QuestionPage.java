package org.headroom.ui.results.parts;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.headroom.core.support.InputException;
import org.headroom.planning.Assessor;
import org.headroom.report.output.Output;
import org.headroom.ui.widgets.Notice;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solvers;

/**
 * A question about the active model: options, a button that starts the job, and the answer.
 *
 * @param <T> what the job finds
 */
public abstract class QuestionPage<T> implements Page {
  /**
   * The words of a page.
   *
   * @param id the last part of its command's id
   * @param title its tab
   * @param button what starts the work
   * @param invitation what it says before the first answer
   */
  public record Texts(String id, String title, String button, String invitation) {}

  private final ModelView view;
  private final Question<T> question;
  private final Texts texts;
  private Button start;
  private AnswerPane pane;

  /** Makes a page that has no widgets yet. */
  protected QuestionPage(ModelView view, Question<T> question, Texts texts) {
    this.view = view;
    this.question = question;
    this.texts = texts;
  }

  /** Adds the fields that come before the start button. */
  protected void createOptions(OptionBar bar) {}

  /** Adds the buttons that come after it. */
  protected void createActions(OptionBar bar) {}

  /** Where the answer goes, once the bar is in the parent. */
  protected Composite createBody(Composite parent, OptionBar bar) {
    return parent;
  }

  /**
   * Reads the options, and throws an {@link InputException} if one is unusable, or a {@link
   * CancellationException} if the user backs out.
   */
  protected abstract Question.Work<T> work(Assessor assessor);

  /** What was found, as the command line would give it. */
  protected abstract Output output(T found);

  /** Shows what was found. */
  protected void show(Question.Found<T> found) {
    pane.show(() -> output(found.value()).answer(), Optional.of(found.model()), found);
  }

  /** Brings the page's own widgets up to date. */
  protected void update() {}

  /** What the banner says of an answer that an edit has overtaken, if not the usual. */
  protected Optional<Notice> whenStale(Question.Found<T> found) {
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
    pane = new AnswerPane(createBody(parent, bar), view);
    createOptions(bar);
    start = bar.button(texts.button(), this::start);
    createActions(bar);
    pane.addChoice(bar);
  }

  @Override
  public void open() {
    start();
  }

  @Override
  public final void refresh() {
    Optional<Computation<Question.Found<T>>> computation = computation();
    start.setEnabled(computation.isPresent());
    computation.flatMap(Computation::found).ifPresentOrElse(this::show, pane::clear);
    pane.setStatus(
        computation.map(this::status).orElse(Optional.of(AnswerPane.NO_MODEL)),
        current().isEmpty());
    update();
  }

  @Override
  public Optional<Exports.Offer> export() {
    return current().map(found -> Exports.Offer.of(id(), output(found.value())));
  }

  /** The view that holds the page. */
  protected final ModelView view() {
    return view;
  }

  /** Where the answer is shown. */
  protected final AnswerPane pane() {
    return pane;
  }

  /** What was found, if it holds for the model as it is. */
  protected final Optional<Question.Found<T>> current() {
    return computation().flatMap(Computation::current);
  }

  /** Starts the work with a variant of the model's assessor, such as one that confirms. */
  protected final void start(UnaryOperator<Assessor> variant) {
    LiveAnalysis live = view.active().live().orElse(null);
    if (live != null) {
      try {
        question.ask(live, work(variant.apply(new Assessor(Solvers.analysis(), live.method()))));
      } catch (CancellationException e) {
        question.about(live).cancel();
      } catch (InputException e) {
        question.about(live).fail(Notice.error(e.getMessage()));
      }
    }
  }

  private void start() {
    start(UnaryOperator.identity());
  }

  private Optional<Computation<Question.Found<T>>> computation() {
    return view.active().live().map(question::about);
  }

  private Optional<Notice> status(Computation<Question.Found<T>> computation) {
    if (computation.found().isEmpty()) {
      return computation.status().or(() -> Optional.of(Notice.plain(texts.invitation())));
    }
    return computation
        .status()
        .or(() -> computation.found().filter(any -> computation.isStale()).flatMap(this::whenStale))
        .or(() -> computation.status(this::start));
  }
}
