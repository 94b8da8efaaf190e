package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
    List<String> found = new ArrayList<>();
    count(found, done.met().size(), Verdict.MET);
    count(found, done.missed().size(), Verdict.MISSED);
    count(found, done.undecided().size(), Verdict.UNCERTAIN);
    String text = "Simulation cannot settle the doubt";
    if (!done.policies().isEmpty()) {
      String policies = Words.list(done.policies().stream().map(Words::policy).toList());
      text = "Simulated " + Words.transfers(done.flows()) + " under " + policies;
      OptionalDouble test = done.options().testSeconds();
      text += test.isEmpty() ? "" : ", with speed tests of " + Units.time(test.getAsDouble());
    }
    text += found.isEmpty() ? "." : ". Of the groups in doubt, " + Words.list(found) + ".";
    if (done.replacedBalanced()) {
      text += " Balanced fairness, which the model states, cannot be simulated on this network.";
    }
    if (done.reachedLimit()) {
      text += " It stopped at the limit of " + Words.transfers(done.options().limit()) + ".";
    }
    return done.warnings().isEmpty()
        ? text
        : text + " The simulator warns: " + String.join(" ", done.warnings());
  }

  private static void count(List<String> found, int groups, Verdict verdict) {
    if (groups > 0) {
      found.add(Units.count(groups) + " " + Words.have(verdict, groups));
    }
  }
}
