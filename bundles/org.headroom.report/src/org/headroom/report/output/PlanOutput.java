package org.headroom.report.output;

import java.io.IOException;
import java.util.List;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.ConfirmationNote;
import org.headroom.answers.questions.PlanAnswer;
import org.headroom.planning.Assessment;
import org.headroom.planning.dimension.Plan;
import org.headroom.report.Csv;
import org.headroom.report.DataWriter;
import org.headroom.report.Json;

/** A plan as the command {@code dimension} writes it. */
public record PlanOutput(Plan plan) implements Output {
  @Override
  public Answer answer() {
    return new PlanAnswer(plan).about(plan.before().worstFirst());
  }

  @Override
  public List<String> warnings() {
    return plan.after().result().warnings();
  }

  @Override
  public List<String> remarks() {
    PlanAnswer words = new PlanAnswer(plan);
    String outcome = (words.headline() + " " + words.proof()).strip();
    return List.of(outcome, words.doubt(), ConfirmationNote.of(plan.confirmation()));
  }

  @Override
  public void json(Json json) throws IOException {
    json.put("outcome", plan.outcome().key()).put("accuracy", plan.accuracy().key());
    json.put("meetsTargets", plan.meetsTargets()).put("cost", plan.cost());
    json.put("costUnit", plan.priced() ? "price" : "bit/s");
    json.putIfAny("currency", plan.priced() ? plan.currency() : "");
    if (plan.meetsTargets()) {
      json.put("lowerBound", plan.lowerBound());
    }
    if (plan.options().survive()) {
      json.put("failureCases", plan.failureCases());
    }
    DataWriter.Content<Plan.Obstacle> obstacle =
        one -> json.put("class", one.id()).put("reason", PlanAnswer.reason(one));
    json.objects("changes", plan.changes(), change -> change(json, change, plan.after()));
    json.objects("obstacles", plan.obstacles(), obstacle);
    json.object(
        "ruleOfThumb",
        plan.rule(),
        rule -> {
          json.put("load", Plan.RuleOfThumb.LOAD).put("cost", rule.cost());
          json.objects("changes", rule.changes(), change -> change(json, change, rule.after()));
          json.objects("failed", rule.failed(), obstacle);
        });
    json.put("costByEstimate", plan.byEstimate().stream().mapToDouble(Plan::total).findAny());
    if (plan.after().confirmation().isEmpty()) {
      AnalysisOutput.confirmation(json, plan.confirmation());
    }
    AnalysisOutput.json(json, plan.after());
  }

  @Override
  public void csv(Csv csv) throws IOException {
    csv.columns("link", "before", "after", "cost", "loadBefore", "loadAfter");
    for (Plan.Change change : plan.changes()) {
      change(csv.row(), change, plan.after());
    }
  }

  private void change(DataWriter out, Plan.Change change, Assessment after) throws IOException {
    out.put("link", change.id()).put("before", change.before()).put("after", change.after());
    out.put("cost", change.cost())
        .put("loadBefore", plan.before().linkResult(change.link()).load());
    out.put("loadAfter", after.linkResult(change.link()).load());
  }
}
