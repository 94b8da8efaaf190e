package org.headroom.ui.results;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.headroom.core.Accuracy;
import org.headroom.core.ClassResult;
import org.headroom.core.Metric;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.Units;
import org.headroom.planning.Assessor;
import org.headroom.planning.methods.Comparison;
import org.headroom.report.compare.ComparisonData;
import org.headroom.report.compare.ComparisonText;
import org.headroom.ui.results.parts.Exports;
import org.headroom.ui.results.parts.Inquiry;
import org.headroom.ui.results.parts.ModelView;
import org.headroom.ui.results.parts.Notice;
import org.headroom.ui.results.parts.QuestionPage;
import org.headroom.ui.results.parts.Sheet;
import org.headroom.ui.results.parts.Tone;
import org.headroom.ui.results.parts.Words;
import org.headroom.workspace.CompiledModel;

/** The tables of a comparison: a row per method, or a row per class and a column per method. */
final class ComparePage extends QuestionPage<Comparison> {
  private static final String DIFFERENCE = "Its throughput over that of auto, less 1";
  private static final String SOURCE_MODEL =
      "gives each subscriber one flow at a time, at the same load";

  ComparePage(ModelView view) {
    super(
        view,
        Comparison.class,
        new Texts(
            "methods",
            "Methods",
            "Compare",
            "Comparing methods",
            "Runs every method that applies, and shows their differences and times."),
        List.of(
            new Table<>("Methods", (model, comparison) -> methods(comparison)),
            new Table<>("Throughput of each class", ComparePage::throughputs),
            new Table<>("Congestion of each class", ComparePage::congestions)));
  }

  @Override
  protected Inquiry.Work<Comparison> work(Assessor assessor) {
    return (model, progress) -> Comparison.run(assessor.analysis(), model.problem(), progress);
  }

  @Override
  protected Notice summary(Comparison comparison) {
    List<String> chosen =
        comparison.reference().result().classes().stream()
            .map(ClassResult::method)
            .distinct()
            .toList();
    return Notice.plain(
        chosen.isEmpty()
            ? "The model has no traffic yet."
            : "Differences are from auto, which chose " + String.join(" and ", chosen) + ".");
  }

  @Override
  protected void export(Comparison comparison) {
    save(
        type ->
            Exports.utf8(
                type.equals("json")
                    ? out -> ComparisonData.writeJson(comparison, out)
                    : out -> ComparisonData.writeCsv(comparison, out)),
        "csv",
        "json");
  }

  private static Sheet methods(Comparison comparison) {
    List<Comparison.Entry> entries = comparison.entries();
    List<Comparison.Refusal> refusals = comparison.refusals();
    int answered = entries.size();
    double[] largest =
        entries.stream()
            .mapToDouble(entry -> comparison.largestDifference(entry).orElse(Double.NaN))
            .toArray();
    List<String> accuracies = entries.stream().map(ComparePage::accuracy).toList();
    return new Sheet(answered + refusals.size())
        .toned(
            row ->
                row < answered && !entries.get(row).result().warnings().isEmpty()
                    ? Tone.WARNING
                    : Tone.PLAIN)
        .text(
            "Method",
            "Those that apply come first",
            row -> row < answered ? entries.get(row).name() : refusals.get(row - answered).name())
        .text("Accuracy", Words.ACCURACY, row -> row < answered ? accuracies.get(row) : "")
        .number(
            "Largest difference",
            DIFFERENCE + ", for the class where that is farthest from 0",
            row -> row > 0 && row < answered ? largest[row] : Double.NaN,
            ComparePage::difference)
        .number(
            "Time",
            "How long it took here",
            row -> row < answered ? entries.get(row).seconds() : Double.NaN,
            Units::time)
        .text(
            "Note",
            "Its warnings, or why it gave no answer",
            row ->
                row < answered
                    ? note(entries.get(row))
                    : "left out: " + refusals.get(row - answered).reason());
  }

  private static Sheet throughputs(CompiledModel model, Comparison comparison) {
    Sheet sheet = classes(model);
    for (Comparison.Entry entry : comparison.entries()) {
      column(sheet, comparison, entry, TrafficClass::throughputMetric, Words.THROUGHPUT);
      if (entry != comparison.reference()) {
        sheet.number(
            "Δ " + entry.name(),
            DIFFERENCE,
            row -> comparison.difference(entry, row).orElse(Double.NaN),
            ComparePage::difference);
      }
    }
    return sheet;
  }

  private static Sheet congestions(CompiledModel model, Comparison comparison) {
    Sheet sheet = classes(model);
    for (Comparison.Entry entry : comparison.entries()) {
      column(sheet, comparison, entry, TrafficClass::congestionMetric, Words.CONGESTION);
    }
    return sheet;
  }

  private static Sheet classes(CompiledModel model) {
    return new Sheet(model.classes().size())
        .linkedTo(model.classes()::get)
        .text("Class", "Its label, or its id", row -> model.problem().classes().get(row).label());
  }

  private static void column(
      Sheet sheet,
      Comparison comparison,
      Comparison.Entry entry,
      Function<TrafficClass, Metric> metric,
      String hint) {
    IntFunction<ClassResult> result = entry.result().classes()::get;
    sheet.result(
        entry.name(),
        hint,
        row -> result.apply(row).metrics(),
        row -> metric.apply(comparison.problem().classes().get(row)),
        // Another source model is exact only for sources that the model does not have.
        row -> entry.isSourceModel() ? Accuracy.APPROXIMATE : result.apply(row).accuracy());
  }

  private static String accuracy(Comparison.Entry entry) {
    return entry.isSourceModel() ? "another model" : entry.accuracy().key();
  }

  private static String note(Comparison.Entry entry) {
    return entry.isSourceModel() ? SOURCE_MODEL : String.join(" ", entry.result().warnings());
  }

  private static String difference(double fraction) {
    return ComparisonText.difference(OptionalDouble.of(fraction));
  }
}
