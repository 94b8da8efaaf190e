package org.headroom.report.planning;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessment;
import org.headroom.planning.Standing;
import org.headroom.planning.dimension.Plan;
import org.headroom.report.CsvWriter;
import org.headroom.report.JsonReport;
import org.headroom.report.TextTable;

/** A plan as the command {@code dimension} writes it. */
public record PlanOutput(Plan plan) implements Output {
  /** A shopping list is of little use unless it is whole. */
  private static final int MOST_CHANGES = 200;

  @Override
  public void text(PrintWriter out) {
    Layout.paragraph(out, PlanWording.verdict(plan));
    if (!PlanWording.proof(plan).isEmpty()) {
      Layout.paragraph(out, PlanWording.proof(plan));
    }
    obstacles(out, "Not satisfied", plan.obstacles());
    Layout.table(
        out,
        plan.meetsTargets()
            ? "Plan"
            : "For the other classes: " + PlanWording.purchase(plan, plan.changes(), plan.cost()),
        new TextTable()
            .left("Link")
            .right("Before")
            .right("After")
            .right(plan.priced() ? "Cost" : "Bought")
            .right("Load before")
            .right("Load after"),
        plan.changes(),
        MOST_CHANGES,
        this::change);
    Layout.table(
        out,
        "Classes, the worst served today first",
        new TextTable()
            .left("Class")
            .right("Target")
            .right("Today")
            .right("With the plan")
            .left(""),
        plan.before().worstFirst(),
        this::service);
    out.println();
    Layout.paragraph(out, PlanWording.rule(plan));
    obstacles(out, "Failed by that rule", plan.rule().failed());
  }

  private String[] change(Plan.Change change) {
    return new String[] {
      change.id(),
      Units.exactRate(change.before()),
      Units.exactRate(change.after()),
      PlanWording.cost(plan, change.cost()),
      Units.percent(load(plan.before(), change)),
      Units.percent(load(plan.after(), change))
    };
  }

  private String[] service(int position) {
    Standing after = plan.after().standing(position);
    return new String[] {
      after.traffic().id(),
      Layout.target(after),
      Layout.service(plan.before().standing(position)),
      plan.changes().isEmpty() ? "" : Layout.service(after),
      after.verdict().isSafe() ? "" : Layout.verdict(after.verdict())
    };
  }

  private static void obstacles(PrintWriter out, String title, List<Plan.Obstacle> obstacles) {
    Layout.table(
        out,
        title,
        new TextTable().left("Class").left("Why"),
        obstacles,
        obstacle -> new String[] {obstacle.id(), PlanWording.reason(obstacle)});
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
          JsonReport.result(plan.after().result(), json);
        });
  }

  private void changes(JsonGenerator json, List<Plan.Change> changes, Assessment after)
      throws IOException {
    Layout.objects(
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
    Layout.objects(
        json,
        name,
        obstacles,
        obstacle -> {
          json.writeStringField("class", obstacle.id());
          json.writeStringField("reason", PlanWording.reason(obstacle));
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
