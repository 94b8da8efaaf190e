package org.headroom.ui.results.parts;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.headroom.planning.Assessor;
import org.headroom.report.output.Output;
import org.headroom.ui.widgets.Notice;

/**
 * A question about the active model: options, a button that starts the job, and the answer.
 *
 * @param <T> what the job finds, as the command line would give it
 */
public abstract class QuestionPage<T extends Output> extends Page {
  private final Question<T> question;
  private Notice invitation;
  private Button start;

  /** Where the answer is shown. */
  protected AnswerPane pane;

  /** Makes a page that has no widgets yet. */
  protected QuestionPage(ModelView view, String id, String title, Question<T> question) {
    super(view, id, title);
    this.question = question;
  }

  /** Adds the options and buttons, among them that of {@link #addStart}. */
  protected abstract void fill(OptionBar bar);

  /** Reads the options, and may throw as {@link Question#askWith} allows. */
  protected abstract Question.Work<T> work(Assessor assessor);

  /** Where the answer goes, once the bar is in the parent. */
  protected Composite createBody(Composite parent, OptionBar bar) {
    return parent;
  }

  /** Shows what was found. */
  protected void show(Question.Found<T> found) {
    pane.show(found.value()::answer, Optional.of(found.model()), found);
  }

  /** What the banner says of an answer that an edit has overtaken, if not the usual. */
  protected Optional<Notice> whenStale(Question.Found<T> found) {
    return Optional.empty();
  }

  @Override
  public final void create(Composite parent) {
    OptionBar bar = new OptionBar(parent, this::start);
    pane = new AnswerPane(createBody(parent, bar), view);
    fill(bar);
    pane.addChoice(bar);
  }

  /** Adds the button that starts the work, with what the page says before its first answer. */
  protected final void addStart(OptionBar bar, String label, String purpose) {
    start = bar.button(label, this::start);
    invitation = Notice.plain(purpose);
  }

  @Override
  public void open() {
    start();
  }

  @Override
  public void refresh() {
    Optional<Computation<Question.Found<T>>> work = view.active().live().map(question::about);
    start.setEnabled(work.isPresent());
    work.flatMap(Computation::found).ifPresentOrElse(this::show, pane::clear);
    Optional<Notice> status = work.map(this::status).orElse(Optional.of(AnswerPane.NO_MODEL));
    pane.setStatus(status, current().isEmpty());
  }

  @Override
  public Optional<Exports.Offer> export() {
    return current().map(found -> Exports.Offer.of(id(), found.value()));
  }

  /** What was found, if it holds for the model as it is. */
  protected final Optional<Question.Found<T>> current() {
    return view.active().live().map(question::about).flatMap(Computation::current);
  }

  /** Starts the work with a variant of the model's assessor, such as one that confirms. */
  protected final void start(UnaryOperator<Assessor> variant) {
    Function<Assessor, Question.Work<T>> form = variant.andThen(this::work);
    view.active().live().ifPresent(live -> question.askWith(live, form));
  }

  private void start() {
    start(UnaryOperator.identity());
  }

  private Optional<Notice> status(Computation<Question.Found<T>> work) {
    return work.status()
        .or(() -> work.found().isEmpty() ? Optional.of(invitation) : Optional.empty())
        .or(() -> work.isStale() ? work.found().flatMap(this::whenStale) : Optional.empty())
        .or(() -> work.status(this::start));
  }
}
