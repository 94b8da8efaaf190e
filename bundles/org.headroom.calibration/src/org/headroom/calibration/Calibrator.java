package org.headroom.calibration;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.headroom.calibration.history.LinkHistory;
import org.headroom.calibration.history.MeasuredDay;
import org.headroom.calibration.history.SampleRules;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Profile;
import org.headroom.core.Progress;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.ImportSummary.Section;
import org.headroom.exchange.draft.Notes;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Message;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Validator;

/** Fits a copy of a model to the files of a monitoring system. It writes nothing. */
public final class Calibrator {
  private static final Pattern COUNTER_FILE =
      Pattern.compile("(?i)[^.~].*\\.(log|xml|json|txt|csv|tsv|xlsx)");
  private static final int FOLDER_DEPTH = 3;
  private static final double READING = 0.9;

  private Calibrator() {}

  /**
   * Reads files and folders, and fits the model.
   *
   * @throws InputException if the model has errors, a file cannot be read, or a choice is needed
   * @throws java.util.concurrent.CancellationException if the user cancels
   */
  public static Calibration run(
      Network model, List<Path> paths, CalibrationOptions options, Progress progress) {
    Problem problem = Validator.check(model).requireStudy().problem();
    ImportSummary summary = new ImportSummary();
    SeriesMatcher matcher = new SeriesMatcher(model.getLinks(), options.series());
    Measurements measurements = new Measurements(problem.links(), matcher, options, summary);
    List<Path> files = files(paths);
    Set<Path> named = Set.copyOf(paths);
    for (int k = 0; k < files.size(); k++) {
      Progress part = progress.slice(READING * k / files.size(), READING * (k + 1) / files.size());
      measurements.read(files.get(k), named.contains(files.get(k)), part);
    }
    SortedMap<Integer, LinkHistory> histories = measurements.finish(problem.openTraffic());
    long newest = histories.values().stream().mapToLong(LinkHistory::newest).max().orElseThrow();
    SortedMap<Integer, MeasuredDay> days = days(problem, histories, newest, summary);
    DayFit fit = DayFit.of(problem, days, progress.slice(READING, 1));
    List<Calibration.LinkFit> links =
        days.keySet().stream().map(link -> fit.link(link, histories.get(link))).toList();
    List<Calibration.GroupFit> groups = fit.groups(options.keepsGrowth() ? List.of() : links);
    Network fitted = ModelFiles.copy(model);
    FitWriter.apply(fitted, groups, fit);
    List<String> remarks = new ArrayList<>();
    summary.lines(Section.ASSUMED).forEach(line -> remarks.add("Assumed: " + line + "."));
    summary.lines(Section.SKIPPED).forEach(line -> remarks.add("Skipped " + line + "."));
    List<String> warnings = new ArrayList<>(summary.lines(Section.WARNINGS));
    warnings.addAll(FitWarnings.of(links, groups));
    Calibration.Window window = window(newest, measurements.hasAbsoluteTimes(), options.rules());
    return new Calibration(fitted, links, groups, measurements.series(), window, remarks, warnings);
  }

  /** The files that a calibration with these paths reads. */
  public static List<Path> files(List<Path> paths) {
    String none =
        "this folder holds no .log, .xml, .json, .txt, .csv or .xlsx file."
            + " Turn an .rrd file into one with: rrdtool dump FILE.rrd FILE.xml";
    return InputFile.expand(paths, COUNTER_FILE, FOLDER_DEPTH, none);
  }

  private static SortedMap<Integer, MeasuredDay> days(
      Problem problem, SortedMap<Integer, LinkHistory> histories, long newest, Notes notes) {
    SortedMap<Integer, MeasuredDay> days = new TreeMap<>();
    List<String> faults = new ArrayList<>();
    double[] bits = problem.openTraffic();
    double[] airtime = problem.openDemand();
    histories.forEach(
        (position, history) -> {
          Link link = problem.links().get(position);
          // Slow radios fill a sector below its best rate.
          double efficiency = airtime[position] > 0 ? bits[position] / airtime[position] : 1;
          double most = link.reserved() + link.available() * efficiency;
          MeasuredDay recent = history.day(newest, most);
          MeasuredDay day = recent.isWhole() ? recent : history.day(history.newest(), most);
          if (day.isWhole()) {
            days.put(position, day);
          } else {
            faults.add(fault(history, day));
            notes.warnOf("links were left out because " + fault(history, day), link.id());
          }
          if (day.isWhole() && !recent.isWhole()) {
            notes.warnOf(
                "links whose series end long before the others were fitted to their own last days",
                link.id());
          }
        });
    if (days.isEmpty()) {
      throw Message.refusal("no link has a busy hour, because %s.", faults.get(0));
    }
    return days;
  }

  private static String fault(LinkHistory history, MeasuredDay day) {
    if (history.newest() == 0) {
      return "their series have no known samples";
    }
    return day.missingHours() == Profile.HOURS
        ? "their rows are daily, or longer than 3 hours; export rows of an hour or less"
        : "their series cover only "
            + Units.count(Profile.HOURS - day.missingHours())
            + " hours of the day; export at least one whole day";
  }

  private static Calibration.Window window(long newest, boolean absolute, SampleRules rules) {
    ZonedDateTime end = Instant.ofEpochSecond(newest).atZone(rules.zone());
    boolean zoned = absolute || rules.hasZone();
    int changes = 0;
    ZoneOffsetTransition change =
        rules.zone().getRules().nextTransition(end.minusDays(rules.days()).toInstant());
    while (change != null && change.toEpochSecond() < newest) {
      changes++;
      change = rules.zone().getRules().nextTransition(change.getInstant());
    }
    return new Calibration.Window(end, rules.days(), zoned, rules.highDay(), zoned ? changes : 0);
  }
}
