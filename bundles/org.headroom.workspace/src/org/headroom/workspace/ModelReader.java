package org.headroom.workspace;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.headroom.core.Progress;
import org.headroom.core.topology.Study;
import org.headroom.model.network.Network;
import org.headroom.model.validation.CapacityValidation;
import org.headroom.model.validation.Finding;
import org.headroom.model.validation.Validation;
import org.headroom.model.validation.Validator;

/**
 * Validates and compiles a model in a job while another thread may be editing it. It takes no lock
 * and makes no copy, either of which would hold up the editing thread on a large model: a reading
 * that an edit overlaps is thrown away and made again.
 */
final class ModelReader {
  /** Long enough for an edit in progress to announce itself. */
  private static final long SETTLE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  /** The findings after so many edits, and the model unless one of them is an error. */
  record Reading(
      long edits, long otherEdits, List<Finding> findings, Optional<CompiledModel> model) {}

  private final Network network;
  private final EditWatcher watcher;
  private final Set<CompiledModel> remembered = Collections.newSetFromMap(new WeakHashMap<>());
  private volatile Reading last;

  ModelReader(Network network, EditWatcher watcher) {
    this.network = network;
    this.watcher = watcher;
  }

  /** Reads a model that nobody else has. */
  static Reading readAlone(Network network) {
    return attempt(network, 0, 0, 0);
  }

  /** Makes the next reading a new one, as files that the model names may have changed. */
  void forget() {
    last = null;
  }

  /** Notes a model that an answer rests on, so that an undo makes that answer current again. */
  synchronized CompiledModel remember(CompiledModel model) {
    remembered.add(model);
    return model;
  }

  Reading read(Progress progress) {
    while (true) {
      progress.checkCancelled();
      long edits = watcher.edits();
      Reading known = last;
      if (known != null && known.edits() == edits) {
        return known;
      }
      try {
        long otherEdits = watcher.otherEdits();
        long revision = watcher.revision();
        Reading reading =
            Optional.ofNullable(known)
                .filter(earlier -> earlier.otherEdits() == otherEdits)
                .flatMap(earlier -> withNewCapacities(earlier, edits, revision))
                .orElseGet(() -> attempt(network, edits, otherEdits, revision));
        if (watcher.edits() == edits) {
          reading.model().ifPresent(this::renewEarlier);
          last = reading;
          return reading;
        }
        LockSupport.parkNanos(SETTLE_NANOS);
      } catch (RuntimeException e) {
        LockSupport.parkNanos(SETTLE_NANOS);
        if (watcher.edits() == edits) {
          throw e;
        }
      }
    }
  }

  private synchronized void renewEarlier(CompiledModel fresh) {
    remembered.forEach(earlier -> earlier.renewIfSameAs(fresh));
  }

  private Optional<Reading> withNewCapacities(Reading earlier, long edits, long revision) {
    Validation before =
        new Validation(earlier.findings(), earlier.model().map(CompiledModel::study));
    Function<Study, CompiledModel> compiled =
        study -> new CompiledModel(earlier.model().orElseThrow(), study, revision);
    return CapacityValidation.after(before, network)
        .map(
            now ->
                new Reading(
                    edits, earlier.otherEdits(), now.findings(), now.study().map(compiled)));
  }

  private static Reading attempt(Network network, long edits, long otherEdits, long revision) {
    Validation validation = Validator.check(network);
    return new Reading(
        edits,
        otherEdits,
        validation.findings(),
        validation.study().map(study -> new CompiledModel(network, study, revision)));
  }
}
