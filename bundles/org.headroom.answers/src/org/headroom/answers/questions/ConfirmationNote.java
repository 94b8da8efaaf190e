package org.headroom.answers.questions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.headroom.answers.Words;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.Confirmation;

/** What simulation made of the verdicts that were not certain, and under which policy. */
public final class ConfirmationNote {
  private ConfirmationNote() {}

  /** The sentences; none if no confirmation was asked for. */
  public static String of(Optional<Confirmation> asked) {
    return asked.map(ConfirmationNote::of).orElse("");
  }

  private static String of(Confirmation done) {
    if (done.policies().isEmpty() && done.undecided().isEmpty()) {
      return "No verdict was in doubt, so nothing was simulated.";
    }
    String found =
        Words.list(
            Stream.of(
                    count(done.met(), Verdict.MET),
                    count(done.missed(), Verdict.MISSED),
                    count(done.undecided(), Verdict.UNCERTAIN))
                .flatMap(Optional::stream)
                .toList());
    String how =
        done.policies().isEmpty()
            ? "Simulation cannot settle the doubt"
            : "Simulated %s under %s%s"
                .formatted(
                    Units.count(done.flows(), "transfer", "transfers"),
                    Words.list(done.policies().stream().map(Words::policy).toList()),
                    done.options().testSeconds().isPresent()
                        ? ", with speed tests of "
                            + Units.time(done.options().testSeconds().getAsDouble())
                        : "");
    return how
        + (found.isEmpty() ? "." : ". Of the groups in doubt, " + found + ".")
        + (done.replacedBalanced()
            ? " Balanced fairness, which the model states, cannot be simulated on this network."
            : "")
        + (done.reachedLimit()
            ? " It stopped at the limit of "
                + Units.count(done.options().limit(), "transfer.", "transfers.")
            : "");
  }

  private static Optional<String> count(List<String> groups, Verdict verdict) {
    return groups.isEmpty()
        ? Optional.empty()
        : Optional.of(Units.count(groups.size()) + " " + Words.have(verdict, groups.size()));
  }
}
