package org.headroom.answers.questions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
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
import org.headroom.core.Metric;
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
    String gain =
        gainers == 0 ? "No group gains" : Units.count(gainers, "group gains", "groups gain");
    String lose = losers == 0 ? "none loses" : Units.count(losers, "loses", "lose");
    String headline =
        losers + gainers == 0 ? "No group gains or loses." : gain + ", and " + lose + ".";
    long unsure =
        difference.groups().stream()
            .filter(pair -> pair.effect() != Effect.SAME && !pair.isCertain())
            .count();
    String overlap = " the change is not certain: the ranges of the two speeds overlap.";
    Note before = AnalysisAnswer.headline(difference.before());
    Note after = AnalysisAnswer.headline(difference.after());
    boolean alike = before.equals(after);
    boolean edited = !difference.edits().isEmpty();
    TableBuilder<GroupPair> all = groups("All groups", Effect.values()).extent(Table.Extent.NONE);
    all.column("Effect", "Whether it gains or loses").text(pair -> lowerCase(pair.effect()));
    return Answer.of(
            "Comparison", losers > 0 ? Tone.DOUBTFUL : Tone.GOOD.when(gainers > 0), headline)
        .noteIf(!alike, "Before: " + before.text())
        .note(after.tone(), (alike ? "Before and after: " : "After: ") + after.text())
        .noteIf(unsure > 0, Tone.DOUBTFUL, "For " + Words.groups(unsure) + overlap)
        .noteIf(!edited, "The models differ in nothing that affects a result.")
        .show(groups("Who loses", Effect.LOSES))
        .show(groups("Who gains", Effect.GAINS))
        .show(edits())
        .show(links())
        .show(all)
        .footnoteIf(
            edited,
            "Groups and links are matched by id. A change of less than %s is no gain or loss, unless the verdict changes."
                .formatted(Units.percent(StudyDifference.NOTABLE)))
        .warnings(warnings(difference));
  }

  private TableBuilder<GroupPair> groups(String title, Effect... wanted) {
    Set<Effect> effects = Set.of(wanted);
    List<GroupPair> rows =
        difference.groups().stream().filter(pair -> effects.contains(pair.effect())).toList();
    TableBuilder<GroupPair> table =
        Table.of(title, rows)
            .aboutAll(pair -> subject(ModelEdit.Subject.GROUP, pair.id()))
            .toned(pair -> Tone.DOUBTFUL.when(pair.effect() == Effect.LOSES))
            .names("Group", pair -> pair.traffic().label())
            .column("Users", "How many users it has, if they are counted")
            .count(pair -> pair.traffic().source().users().orElse(0));
    for (TargetKind kind : TargetKind.values()) {
      table
          .column(kind.title() + " before", kind.help())
          .result(pair -> pair.before().map(kind::ifRelevant).orElse(Estimate.NONE))
          .column(kind.title() + " after", kind.help())
          .result(pair -> pair.after().map(kind::ifRelevant).orElse(Estimate.NONE));
    }
    return table
        .column("Change", "Its speed after over its speed before, less 1")
        .figure(pair -> pair.speedChange().orElse(Double.NaN), DifferenceAnswer::change)
        .verdict("Before", two -> two.before().map(GroupOutcome::verdict).orElse(Verdict.NO_TARGET))
        .verdict("After", two -> two.after().map(GroupOutcome::verdict).orElse(Verdict.NO_TARGET));
  }

  private static String change(GroupPair pair) {
    double change = pair.speedChange().orElseThrow();
    Accuracy accuracy =
        Assessment.lessSure(
            pair.before().orElseThrow().result().accuracy(),
            pair.after().orElseThrow().result().accuracy());
    return Words.rough(Words.difference(Math.round(1e3 * change) / 1e3), accuracy);
  }

  private TableBuilder<ModelEdit> edits() {
    return Table.of("What changed", difference.edits())
        .aboutAll(edit -> subject(edit.subject(), edit.id()))
        .column("Element", "The link or group, by its id")
        .text(edit -> (lowerCase(edit.subject()) + " " + edit.id()).strip())
        .text("Change", "What differs, by its name in the model file", edit -> edit.field().key())
        .column("Before", "Its value in the first model")
        .figure(edit -> edit.before().orElse(Double.NaN), edit -> value(edit, edit.before()))
        .column("After", "Its value in the second model")
        .figure(edit -> edit.after().orElse(Double.NaN), edit -> value(edit, edit.after()));
  }

  /** With all its digits, or a small edit would look like none. */
  private static String value(ModelEdit edit, OptionalDouble stated) {
    double value = new BigDecimal(stated.orElseThrow(), new MathContext(7)).doubleValue();
    Metric.Unit unit = edit.field().unit().orElseThrow();
    return unit == Metric.Unit.BITS_PER_SECOND ? Units.exactRate(value) : Units.value(unit, value);
  }

  private TableBuilder<LinkPair> links() {
    ToDoubleFunction<LinkPair> before = pair -> load(difference.before(), pair.before());
    ToDoubleFunction<LinkPair> after = pair -> load(difference.after(), pair.after());
    List<LinkPair> rows = new ArrayList<>(difference.links());
    rows.removeIf(pair -> Math.abs(after.applyAsDouble(pair) - before.applyAsDouble(pair)) < 1e-9);
    return Table.of("Links whose load changes", rows)
        .aboutAll(pair -> subject(ModelEdit.Subject.LINK, pair.id()))
        .names("Link", pair -> link(pair).label())
        .column("Load before", Words.LOAD_HELP)
        .load(this::link, before)
        .column("Load after", Words.LOAD_HELP)
        .load(this::link, after);
  }

  /** As it is in the second network, or else in the first. */
  private Link link(LinkPair pair) {
    return pair.after().isPresent()
        ? difference.after().link(pair.after().getAsInt())
        : difference.before().link(pair.before().orElseThrow());
  }

  private static double load(Assessment state, OptionalInt link) {
    return link.isPresent() ? state.linkResult(link.getAsInt()).load() : Double.NaN;
  }

  private List<Subject> subject(ModelEdit.Subject kind, String id) {
    return switch (kind) {
      case LINK -> Stream.ofNullable(linksAfter.get(id)).map(Subject::link).toList();
      case GROUP -> Stream.ofNullable(groupsAfter.get(id)).map(Subject::group).toList();
      case NETWORK -> List.of();
    };
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
