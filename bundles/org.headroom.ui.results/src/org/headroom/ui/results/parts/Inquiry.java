package org.headroom.ui.results.parts;

import java.util.Optional;
import org.headroom.core.Progress;
import org.headroom.workspace.CompiledModel;
import org.headroom.workspace.LiveAnalysis;

/**
 * One question about one model: the job that works on it, and its last answer.
 *
 * @param <T> the answer
 */
public final class Inquiry<T> extends Effort {
  /**
   * Computes an answer, off the UI thread.
   *
   * @param <T> the answer
   */
  @FunctionalInterface
  public interface Work<T> {
    /** What it returns is the answer, even after it was asked to stop. */
    T run(CompiledModel model, Progress progress);
  }

  /**
   * An answer and the model that it holds for.
   *
   * @param <T> the answer
   */
  public record Answer<T>(CompiledModel model, T value) {}

  private final LiveAnalysis live;
  private volatile Answer<T> answer;

  Inquiry(LiveAnalysis live, Runnable changed) {
    super(changed);
    this.live = live;
  }

  /** The question about a model that has this type of answer. For the UI thread only. */
  public static <T> Inquiry<T> of(LiveAnalysis live, Class<T> answer) {
    return Inquiries.of(live).get(answer);
  }

  /** Starts work on the model as it is now. */
  public void start(String title, Work<T> work) {
    run(
        title,
        progress -> {
          CompiledModel model = live.compile(progress);
          publish(model, work.run(model, progress));
        });
  }

  /** Shows a partial answer while the work goes on. Called by the work. */
  public void publish(CompiledModel model, T partial) {
    deliver(() -> answer = new Answer<>(model, partial));
  }

  /** Stops the work, and forgets the answer. */
  public void clear() {
    abandon();
    answer = null;
  }

  /** The last answer. */
  public Optional<Answer<T>> answer() {
    return Optional.ofNullable(answer);
  }

  /** Whether the model was edited after the answer. */
  public boolean isStale() {
    return answer().filter(last -> !live.isCurrent(last.model())).isPresent();
  }

  /** Whether the answer on show is not that of the last request on the present model. */
  public boolean isOutdated() {
    return isRunning() || failure().isPresent() || isStale();
  }

  /** What to say in place of the answer's own summary: progress, a failure or staleness. */
  public Optional<Notice> notice(Runnable again) {
    Notice stale = Notice.warning("Out of date: the model has changed.");
    return progress()
        .or(this::failure)
        .or(() -> isStale() ? Optional.of(stale.offering("Run again", again)) : Optional.empty());
  }
}
