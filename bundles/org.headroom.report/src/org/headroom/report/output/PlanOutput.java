package org.headroom.report.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.ConfirmationNote;
import org.headroom.answers.questions.PlanAnswer;
import org.headroom.planning.Assessment;
import org.headroom.planning.dimension.Plan;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;

/** A plan as the command {@code dimension} writes it. */
public record PlanOutput(Plan plan) implements Output {
  @Override
  public Answer answer() {
    return PlanAnswer.of(plan);
  }

  @Override
  public List<String> warnings() {
    return plan.after().result().warnings();
  }

  @Override
  public List<String> remarks() {
    return List.of(
        (PlanAnswer.headline(plan) + " " + PlanAnswer.proof(plan)).strip(),
        PlanAnswer.doubt(plan),
        ConfirmationNote.of(plan.confirmation()));
  }

  @Override
  public void json(Writer out) throws IOException {
    JsonReport.document(
        out,
        json -> {
          json.writeStringField("outcome", plan.outcome().key());
          json.writeStringField("accuracy", plan.accuracy().key());
          json.writeBooleanField("meetsTargets", plan.meetsTargets());
          json.writeNumberField("cost", plan.cost());
          json.writeStringField("costUnit", plan.priced() ? "price" : "bit/s");
          if (plan.priced() && !plan.currency().isEmpty()) {
            json.writeStringField("currency", plan.currency());
          }
          if (plan.meetsTargets()) {
            json.writeNumberField("lowerBound", plan.lowerBound());
          }
          if (plan.options().survive()) {
            json.writeNumberField("failureCases", plan.failureCases());
          }
          changes(json, plan.changes(), plan.after());
          obstacles(json, "obstacles", plan.obstacles());
          json.writeObjectFieldStart("ruleOfThumb");
          json.writeNumberField("load", Plan.RuleOfThumb.LOAD);
          json.writeNumberField("cost", plan.rule().cost());
          changes(json, plan.rule().changes(), plan.rule().after());
          obstacles(json, "failed", plan.rule().failed());
          json.writeEndObject();
          JsonReport.number(
              json,
              "costByEstimate",
              plan.byEstimate().stream().mapToDouble(Plan::total).findAny());
          if (plan.after().confirmation().isEmpty()) {
            JsonReport.confirmation(plan.confirmation(), json);
          }
          JsonReport.assessment(plan.after(), json);
        });
  }

  private void changes(JsonGenerator json, List<Plan.Change> changes, Assessment after)
      throws IOException {
    JsonReport.objects(
        json,
        "changes",
        changes,
        change -> {
          json.writeStringField("link", change.id());
          json.writeNumberField("before", change.before());
          json.writeNumberField("after", change.after());
          json.writeNumberField("cost", change.cost());
          json.writeNumberField("loadBefore", load(plan.before(), change));
          json.writeNumberField("loadAfter", load(after, change));
        });
  }

  private static void obstacles(JsonGenerator json, String name, List<Plan.Obstacle> obstacles)
      throws IOException {
    JsonReport.objects(
        json,
        name,
        obstacles,
        obstacle -> {
          json.writeStringField("class", obstacle.id());
          json.writeStringField("reason", PlanAnswer.reason(obstacle));
        });
  }

  @Override
  public void csv(Appendable out) throws IOException {
    CsvWriter csv = new CsvWriter(out);
    csv.text("link", "before", "after", "cost", "loadBefore", "loadAfter").endRow();
    for (Plan.Change change : plan.changes()) {
      csv.text(change.id()).number(change.before()).number(change.after()).number(change.cost());
      csv.number(load(plan.before(), change)).number(load(plan.after(), change)).endRow();
    }
  }

  private static double load(Assessment state, Plan.Change change) {
    return state.result().links().get(change.link()).load();
  }
}
