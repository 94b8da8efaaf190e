package org.headroom.ui.results.parts;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.planning.Assessor;
import org.headroom.ui.widgets.Notice;
import org.headroom.workspace.CompiledModel;
import org.headroom.workspace.LiveAnalysis;
import org.headroom.workspace.Solvers;

/**
 * A kind of long work on a model. Each model has its own computation of it, which goes when the
 * model does. For the UI thread.
 *
 * @param <T> what it finds
 */
public final class Question<T> {
  /** What was found, and the model that it holds for. */
  public record Found<T>(CompiledModel model, T value) {}

  /** Runs off the UI thread, and may throw an input exception for the user to read. */
  @FunctionalInterface
  public interface Work<T> {
    /** Finds it. */
    T run(CompiledModel model, Progress progress);
  }

  private final String title;

  /** The title reads like "Simulating". */
  public Question(String title) {
    this.title = title;
  }

  /** Its computation for a model. */
  @SuppressWarnings("unchecked") // Each is stored under its own question.
  public Computation<Found<T>> about(LiveAnalysis live) {
    Asked asked = Asked.of(live);
    Predicate<Found<T>> overtaken = found -> !live.isCurrent(found.model());
    Runnable changed = () -> asked.listeners.forEach(Runnable::run);
    asked.computations.computeIfAbsent(this, key -> new Computation<>(title, overtaken, changed));
    return (Computation<Found<T>>) asked.computations.get(this);
  }

  /** Starts work on a model as it is now. */
  public void ask(LiveAnalysis live, Work<T> work) {
    about(live)
        .start(
            progress -> {
              CompiledModel model = live.compile(progress);
              return new Found<>(model, work.run(model, progress));
            });
  }

  /**
   * Starts the work that a form describes, by the model's method. The form throws an {@link
   * InputException} if an option is unusable, or a {@link CancellationException} if the user backs
   * out, which leaves any earlier work running.
   */
  public void askWith(LiveAnalysis live, Function<Assessor, Work<T>> form) {
    try {
      ask(live, form.apply(new Assessor(Solvers.analysis(), live.method())));
    } catch (CancellationException e) {
      return;
    } catch (InputException e) {
      about(live).fail(Notice.error(e.getMessage()));
    }
  }

  /** Those who hear of every computation on a model, on any thread. */
  static ListenerList<Runnable> listeners(LiveAnalysis live) {
    return Asked.of(live).listeners;
  }

  static void cancelAll(LiveAnalysis live) {
    Asked.of(live).computations.values().forEach(Computation::cancel);
  }

  private static final class Asked extends AdapterImpl {
    private final Map<Question<?>, Computation<?>> computations = new HashMap<>();
    private final ListenerList<Runnable> listeners = new ListenerList<>();

    static Asked of(LiveAnalysis live) {
      for (Adapter adapter : live.network().eAdapters()) {
        if (adapter instanceof Asked known) {
          return known;
        }
      }
      Asked asked = new Asked();
      live.network().eAdapters().add(asked);
      return asked;
    }
  }
}
