package org.headroom.answers.questions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.Estimate;
import org.headroom.answers.Note;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.TableBuilder;
import org.headroom.answers.TargetKind;
import org.headroom.answers.Tone;
import org.headroom.answers.Words;
import org.headroom.core.Accuracy;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Verdict;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
import org.headroom.planning.compare.ModelEdit;
import org.headroom.planning.compare.StudyDifference;
import org.headroom.planning.compare.StudyDifference.Effect;
import org.headroom.planning.compare.StudyDifference.GroupPair;
import org.headroom.planning.compare.StudyDifference.LinkPair;

/** Who gains and who loses between two networks, and what changed? */
public final class DifferenceAnswer {
  private final StudyDifference difference;
  private final Map<String, Integer> groupsAfter = new HashMap<>();
  private final Map<String, Integer> linksAfter = new HashMap<>();

  private DifferenceAnswer(StudyDifference difference) {
    this.difference = difference;
    Problem after = difference.after().problem();
    after.classes().forEach(group -> groupsAfter.put(group.id(), groupsAfter.size()));
    after.links().forEach(link -> linksAfter.put(link.id(), linksAfter.size()));
  }

  /** The losers, the gainers, the edits and the links. Subjects are those of the second network. */
  public static Answer of(StudyDifference difference) {
    return new DifferenceAnswer(difference).build();
  }

  /** The warnings of both analyses. */
  public static List<String> warnings(StudyDifference difference) {
    return Stream.concat(
            difference.before().result().warnings().stream().map(text -> "before: " + text),
            difference.after().result().warnings().stream().map(text -> "after: " + text))
        .toList();
  }

  private Answer build() {
    long losers = difference.count(Effect.LOSES);
    long gainers = difference.count(Effect.GAINS);
    String headline =
        losers + gainers == 0
            ? "No group gains or loses."
            : "%s, and %s."
                .formatted(
                    gainers == 0
                        ? "No group gains"
                        : Units.count(gainers, "group gains", "groups gain"),
                    losers == 0 ? "none loses" : Units.count(losers, "loses", "lose"));
    long unsure =
        difference.groups().stream()
            .filter(pair -> pair.effect() != Effect.SAME && !pair.isCertain())
            .count();
    Note before = AnalysisAnswer.headline(difference.before());
    Note after = AnalysisAnswer.headline(difference.after());
    return Answer.of(
            "Comparison", losers > 0 ? Tone.DOUBTFUL : Tone.GOOD.when(gainers > 0), headline)
        .note(before.equals(after) ? "" : "Before: " + before.text())
        .note(
            after.tone(), (before.equals(after) ? "Before and after: " : "After: ") + after.text())
        .note(
            Tone.DOUBTFUL,
            unsure == 0
                ? ""
                : "For "
                    + Words.groups(unsure)
                    + " the change is not certain: the ranges of the two speeds overlap.")
        .note(
            difference.edits().isEmpty()
                ? "The models differ in nothing that affects a result."
                : "")
        .show(groups("Who loses", Effect.LOSES).build())
        .show(groups("Who gains", Effect.GAINS).build())
        .show(edits())
        .show(links())
        .show(
            groups("All groups", Effect.values())
                .extent(Table.Extent.NONE)
                .text(
                    "Effect",
                    "Whether it gains or loses",
                    pair -> pair.effect().name().toLowerCase(Locale.ROOT))
                .build())
        .footnote(
            difference.edits().isEmpty()
                ? ""
                : "Groups and links are matched by id. A change of less than "
                    + Units.percent(StudyDifference.NOTABLE)
                    + " is no gain or loss, unless the verdict changes.")
        .warnings(warnings(difference))
        .build();
  }

  private TableBuilder<GroupPair> groups(String title, Effect... wanted) {
    Set<Effect> effects = Set.of(wanted);
    TableBuilder<GroupPair> table =
        Table.of(
                title,
                difference.groups().stream()
                    .filter(pair -> effects.contains(pair.effect()))
                    .toList())
            .aboutAll(pair -> subject(Subject.Kind.GROUP, groupsAfter.get(pair.id())))
            .toned(pair -> Tone.DOUBTFUL.when(pair.effect() == Effect.LOSES))
            .text("Group", Words.NAME_HELP, pair -> pair.traffic().label())
            .count(
                "Users",
                "How many users it has, if they are counted",
                pair -> pair.traffic().source().users().orElse(0));
    for (TargetKind kind : TargetKind.values()) {
      table.result(
          kind.title() + " before",
          kind.help(),
          pair -> pair.before().map(kind::ifRelevant).orElse(Estimate.NONE));
      table.result(
          kind.title() + " after",
          kind.help(),
          pair -> pair.after().map(kind::ifRelevant).orElse(Estimate.NONE));
    }
    return table
        .figure(
            "Change",
            "Its speed after over its speed before, less 1",
            pair -> pair.speedChange().orElse(Double.NaN),
            DifferenceAnswer::change)
        .verdict(
            "Before", pair -> pair.before().map(GroupOutcome::verdict).orElse(Verdict.NO_TARGET))
        .verdict(
            "After", pair -> pair.after().map(GroupOutcome::verdict).orElse(Verdict.NO_TARGET));
  }

  private static String change(GroupPair pair) {
    double change = pair.speedChange().orElseThrow();
    Accuracy accuracy =
        Assessment.lessSure(
            pair.before().orElseThrow().result().accuracy(),
            pair.after().orElseThrow().result().accuracy());
    return Words.rough(Words.difference(Math.round(1e3 * change) / 1e3), accuracy);
  }

  private Table edits() {
    return Table.of("What changed", difference.edits())
        .aboutAll(
            edit ->
                switch (edit.subject()) {
                  case LINK -> subject(Subject.Kind.LINK, linksAfter.get(edit.id()));
                  case GROUP -> subject(Subject.Kind.GROUP, groupsAfter.get(edit.id()));
                  case NETWORK -> List.of();
                })
        .text(
            "Element",
            "The link or group, by its id",
            edit -> (edit.subject().name().toLowerCase(Locale.ROOT) + " " + edit.id()).strip())
        .text("Change", "What differs, by its name in the model file", edit -> edit.field().key())
        .figure(
            "Before",
            "Its value in the first model",
            edit -> edit.before().orElse(Double.NaN),
            edit -> value(edit, edit.before()))
        .figure(
            "After",
            "Its value in the second model",
            edit -> edit.after().orElse(Double.NaN),
            edit -> value(edit, edit.after()))
        .build();
  }

  /** With all its digits, or a small edit would look like none. */
  private static String value(ModelEdit edit, OptionalDouble stated) {
    double value = new BigDecimal(stated.orElseThrow(), new MathContext(7)).doubleValue();
    return switch (edit.field().unit().orElseThrow()) {
      case BITS_PER_SECOND -> Units.exactRate(value);
      case BITS -> Units.size(value);
      case SECONDS -> Units.time(value);
      case COUNT -> Units.number(value);
      case PROBABILITY, RATIO -> Units.percent(value);
    };
  }

  private Table links() {
    List<LinkPair> rows =
        difference.links().stream()
            .filter(
                pair ->
                    !(Math.abs(
                            load(difference.after(), pair.after())
                                - load(difference.before(), pair.before()))
                        < 1e-9))
            .toList();
    return Table.of("Links whose load changes", rows)
        .aboutAll(pair -> subject(Subject.Kind.LINK, linksAfter.get(pair.id())))
        .text("Link", Words.NAME_HELP, pair -> link(pair).label())
        .load(
            "Load before",
            Words.LOAD_HELP,
            this::link,
            pair -> load(difference.before(), pair.before()))
        .load(
            "Load after",
            Words.LOAD_HELP,
            this::link,
            pair -> load(difference.after(), pair.after()))
        .build();
  }

  /** As it is in the second network, or else in the first. */
  private Link link(LinkPair pair) {
    return pair.after().isPresent()
        ? difference.after().problem().links().get(pair.after().getAsInt())
        : difference.before().problem().links().get(pair.before().orElseThrow());
  }

  private static double load(Assessment state, OptionalInt link) {
    return link.isPresent() ? state.result().links().get(link.getAsInt()).load() : Double.NaN;
  }

  private static List<Subject> subject(Subject.Kind kind, Integer position) {
    return position == null ? List.of() : List.of(new Subject(kind, position));
  }
}
