package org.headroom.workspace;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.notify.Adapter;
import org.headroom.core.Analysis;
import org.headroom.core.MethodException;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Finding;

/**
 * The findings and results of a model that is being edited. While it has listeners, a background
 * job brings them up to date after each edit. Any thread may call, and only the methods that take a
 * progress block.
 */
public final class LiveAnalysis {
  /** The family of every background computation on a model. */
  public static final Object JOBS = new Object();

  /**
   * Typing and dragging make many edits in a row. A capacity is entered once, and need not wait.
   */
  private static final long QUIET_MILLIS = 200;

  /** Where the analysis stands. */
  public enum Phase {
    /** Nothing runs: it was cancelled, or analysis is not automatic. */
    IDLE,
    /** The job is waiting or running. */
    ANALYSING,
    /** The results are those of the model. */
    DONE,
    /** The findings include an error. */
    INVALID,
    /** The method gave no answer; see {@link LiveAnalysis#failure()}. */
    FAILED
  }

  private final Network network;
  private final EditWatcher watcher = new EditWatcher(this);
  private final ModelReader reader;
  private final ModelSolver solver = new ModelSolver();
  private final Job job = new AnalysisJob();
  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final Runnable solversChanged = this::restart;
  private final AtomicBoolean scheduled = new AtomicBoolean();
  private final Object phaseLock = new Object();
  private volatile boolean requested;
  private volatile boolean announcedStale;
  private volatile String method = Analysis.AUTO;
  private volatile Phase phase = Phase.IDLE;
  private volatile String failure = "";
  private volatile List<Finding> findings = List.of();
  private volatile OptionalInt hour = OptionalInt.empty();
  private volatile boolean confirming;
  private volatile ModelSolver.Results results;

  private LiveAnalysis(Network network) {
    this.network = network;
    this.reader = new ModelReader(network, watcher);
  }

  /**
   * The one analysis of a model. The first call visits every element and must not overlap an edit,
   * so make it where the model is loaded.
   */
  public static LiveAnalysis of(Network network) {
    synchronized (network) {
      for (Adapter adapter : network.eAdapters()) {
        if (adapter instanceof EditWatcher known) {
          return known.owner();
        }
      }
      LiveAnalysis live = new LiveAnalysis(network);
      network.eAdapters().add(live.watcher);
      return live;
    }
  }

  /** The model. */
  public Network network() {
    return network;
  }

  /** Where the analysis stands. */
  public Phase phase() {
    return phase;
  }

  /** Why there is no answer, in the phase {@link Phase#FAILED}. */
  public String failure() {
    return failure;
  }

  /** What validation last found, then a warning for each target that the last results miss. */
  public List<Finding> findings() {
    return findings;
  }

  /** The last results for the whole day, which stay through edits and errors. */
  public Optional<Solved> solved() {
    return Optional.ofNullable(results).map(ModelSolver.Results::day);
  }

  /** The same for the chosen {@link #hour()}. */
  public Optional<Solved> shown() {
    return Optional.ofNullable(results).map(ModelSolver.Results::shown);
  }

  /** Whether there are results, and the model, the method or the hour has changed since. */
  public boolean isStale() {
    ModelSolver.Results last = results;
    return last != null
        && !(isCurrent(last.day().model())
            && last.request().method().equals(method)
            && last.request().hour().equals(hour));
  }

  /** Whether the model is as it was when this was compiled, also after an edit and its undo. */
  public boolean isCurrent(CompiledModel model) {
    return model.revision() == watcher.revision();
  }

  /** The name of the chosen method. */
  public String method() {
    return method;
  }

  /** Chooses a method and analyses with it. */
  public void setMethod(String name) {
    method = name;
    requested = true;
    restart();
  }

  /** The hour that views and diagrams show; empty for each group and link at its worst. */
  public OptionalInt hour() {
    return hour;
  }

  /** Chooses an hour and analyses it. */
  public void setHour(OptionalInt chosen) {
    hour = chosen;
    requested = true;
    restart();
  }

  /** Simulates the groups whose verdict is not certain. What it settles stands until an edit. */
  public void confirm() {
    requested = true;
    scheduled.set(true);
    confirming = true;
    restart();
  }

  /** Whether {@link #confirm()} is at work. */
  public boolean isConfirming() {
    return confirming;
  }

  /** Analyses now, even if analysis is not automatic. */
  public void analyse() {
    requested = true;
    reader.forget();
    restart();
  }

  /** Stops the analysis in progress. The last results stay. */
  public void cancel() {
    requested = false;
    confirming = false;
    scheduled.set(false);
    job.cancel();
    if (phase == Phase.ANALYSING) {
      enter(restingPhase());
    }
  }

  /**
   * The model as it is now, for a job that has its own question to ask.
   *
   * @throws InputException if the model has errors
   */
  public CompiledModel compile(Progress progress) {
    ModelReader.Reading reading = reader.read(progress);
    return reader.remember(
        reading.model().orElseThrow(() -> new InputException(firstError(reading.findings()))));
  }

  /** What validation finds in the model as it is now. Like {@link #compile}, it is for jobs. */
  public List<Finding> validate(Progress progress) {
    return reader.read(progress).findings();
  }

  /** Calls the listener, on any thread, when the phase, findings, results or staleness change. */
  public synchronized void addListener(Runnable listener) {
    boolean first = listeners.isEmpty();
    listeners.add(listener);
    if (first) {
      Solvers.addListener(solversChanged);
      restart();
    }
  }

  /** Undoes {@link #addListener}. With the last listener the job stops. */
  public synchronized void removeListener(Runnable listener) {
    listeners.remove(listener);
    if (listeners.isEmpty()) {
      Solvers.removeListener(solversChanged);
      cancel();
    }
  }

  /** A sentence that names the first error among the findings. */
  public static String firstError(List<Finding> findings) {
    return findings.stream()
        .filter(Finding::isError)
        .findFirst()
        .map(error -> "The model has an error: " + error.message())
        .orElse("");
  }

  /** Why a job's work gave no answer, in a sentence. A fault in a program is logged too. */
  public static String explain(String work, Throwable fault) {
    if (fault instanceof MethodException || fault instanceof InputException) {
      return fault.getMessage();
    }
    if (fault instanceof OutOfMemoryError) {
      return "There is not enough memory. Give more with HEADROOM_OPTS, such as -Xmx8g.";
    }
    ILog.of(LiveAnalysis.class).error(work + " failed", fault);
    return work + " failed, through no fault of the model: " + fault;
  }

  /** Runs for every notification, so a paste of many rows must find it cheap. */
  void edited(boolean capacity) {
    confirming = false;
    if (listeners.isEmpty()) {
      return;
    }
    // The Progress view can cancel the job before it begins, which leaves it marked as scheduled.
    if (!scheduled.getAndSet(true) || job.getState() == Job.NONE) {
      enter(Phase.ANALYSING);
      job.schedule(capacity ? 0 : QUIET_MILLIS);
    } else if (!announcedStale && isStale()) {
      announce();
    }
  }

  private void restart() {
    scheduled.set(true);
    enter(Phase.ANALYSING);
    job.cancel();
    job.schedule();
  }

  private Phase restingPhase() {
    return results == null || isStale() ? Phase.IDLE : Phase.DONE;
  }

  private void enter(Phase next) {
    synchronized (phaseLock) {
      phase = scheduled.get() ? Phase.ANALYSING : next;
      confirming = confirming && phase == Phase.ANALYSING;
    }
    announce();
  }

  private void announce() {
    announcedStale = isStale();
    listeners.forEach(listener -> SafeRunner.run(listener::run));
  }

  private Phase update(Progress progress) {
    ModelReader.Reading reading = reader.read(progress);
    if (reading.model().isEmpty()) {
      findings = reading.findings();
      requested = false;
      return Phase.INVALID;
    }
    CompiledModel model = reading.model().get();
    ModelSolver.Request request = new ModelSolver.Request(method, hour, confirming);
    boolean known = solver.knows(model, request.method());
    if (!known) {
      findings = TargetFindings.outdated(reading.findings(), findings);
    }
    if (known || requested || Settings.analysesAutomatically()) {
      enter(Phase.ANALYSING);
      ModelSolver.Results next = solver.solve(model, request, progress);
      results = next;
      // The views need not wait until a warning is worded for each missed target.
      announce();
      findings = TargetFindings.after(reading.findings(), next.day(), ModelFiles.nameOf(network));
    }
    if (!scheduled.get()) {
      requested = false;
    }
    return restingPhase();
  }

  private final class AnalysisJob extends Job {
    AnalysisJob() {
      super("Analysing the network");
    }

    @Override
    public boolean belongsTo(Object family) {
      return family == JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      scheduled.set(false);
      long revision = watcher.revision();
      try {
        enter(update(new MonitorProgress(monitor, "", () -> watcher.revision() != revision)));
      } catch (CancellationException e) {
        enter(restingPhase());
        return Status.CANCEL_STATUS;
      } catch (RuntimeException | LinkageError | VirtualMachineError e) {
        failure = explain("The method '" + method + "'", e);
        enter(Phase.FAILED);
      }
      return Status.OK_STATUS;
    }
  }
}
