package org.headroom.report.output;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.DifferenceAnswer;
import org.headroom.core.LinkResult;
import org.headroom.planning.Assessment;
import org.headroom.planning.compare.ModelEdit;
import org.headroom.planning.compare.StudyDifference;
import org.headroom.planning.compare.StudyDifference.GroupPair;
import org.headroom.planning.compare.StudyDifference.LinkPair;
import org.headroom.report.Csv;
import org.headroom.report.Json;

/**
 * Two models side by side, as the command {@code compare} writes them.
 *
 * @param between names the two, to go before the headline; may be empty
 */
public record DifferenceOutput(StudyDifference difference, String between) implements Output {
  @Override
  public Answer answer() {
    return DifferenceAnswer.of(difference).prefixed(between);
  }

  @Override
  public List<String> warnings() {
    return DifferenceAnswer.warnings(difference);
  }

  @Override
  public void json(Json json) throws IOException {
    json.objects("edits", difference.edits(), edit -> edit(json, edit));
    json.objects("links", difference.links(), pair -> link(json, pair));
    json.objects("classes", difference.groups(), pair -> group(json, pair));
    json.strings("warnings", warnings());
  }

  private static void edit(Json json, ModelEdit edit) throws IOException {
    if (edit.subject() == ModelEdit.Subject.GROUP) {
      json.put("kind", "class");
    } else {
      json.put("kind", edit.subject());
    }
    json.put("id", edit.id()).put("field", edit.field().key());
    json.put("before", edit.before()).put("after", edit.after());
  }

  private void link(Json json, LinkPair pair) throws IOException {
    json.put("id", pair.id());
    json.optional("before", result(difference.before(), pair.before()), json::link);
    json.optional("after", result(difference.after(), pair.after()), json::link);
  }

  private static void group(Json json, GroupPair pair) throws IOException {
    json.put("id", pair.id()).put("effect", pair.effect());
    json.put("certain", pair.isCertain()).put("speedChange", pair.speedChange());
    json.optional("before", pair.before(), json::group);
    json.optional("after", pair.after(), json::group);
  }

  private static Optional<LinkResult> result(Assessment state, OptionalInt position) {
    return position.stream().mapToObj(state::linkResult).findAny();
  }

  /** Writes a row for each group and link in each model that has it. */
  @Override
  public void csv(Csv csv) throws IOException {
    List<LinkResult> before = difference.before().result().links();
    List<LinkResult> after = difference.after().result().links();
    VerdictRows.columns(
        csv.columns("model", "effect", "speedChange"),
        difference.groups().stream()
            .flatMap(pair -> Stream.concat(pair.before().stream(), pair.after().stream())),
        Stream.concat(before.stream(), after.stream()));
    for (GroupPair pair : difference.groups()) {
      if (pair.before().isPresent()) {
        VerdictRows.group(csv, pair.before().get());
        csv.put("model", "before").put("effect", pair.effect());
      }
      if (pair.after().isPresent()) {
        VerdictRows.group(csv, pair.after().get()).put("speedChange", pair.speedChange());
        csv.put("model", "after").put("effect", pair.effect());
      }
    }
    for (LinkResult link : before) {
      VerdictRows.link(csv, link).put("model", "before");
    }
    for (LinkResult link : after) {
      VerdictRows.link(csv, link).put("model", "after");
    }
  }
}
