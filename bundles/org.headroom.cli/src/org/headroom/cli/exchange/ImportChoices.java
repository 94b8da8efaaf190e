package org.headroom.cli.exchange;

import java.util.ArrayList;
import java.util.List;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.Setting;
import picocli.CommandLine.Option;

/** The options that say how to read the files of an import. */
final class ImportChoices {
  @Option(
      names = "--root",
      paramLabel = "SITE",
      description = "Where the subscribers' traffic enters.")
  private String root;

  @Option(
      names = "--traffic-each",
      paramLabel = "RATE",
      description = "The busy-hour mean of subscribers that have none.")
  private String trafficEach;

  @Option(
      names = "--placeholder-traffic",
      description = "Give subscribers without traffic 3 %% of their plan, until calibrate fits it.")
  private boolean placeholder;

  @Option(
      names = "--busy-hour-factor",
      paramLabel = "F",
      description = "Turn monthly volumes into busy-hour traffic: F times their mean over 30 days.")
  private String busyHourFactor;

  @Option(
      names = "--group",
      description = "Make one group of the subscribers with the same site and plan.")
  private boolean group;

  @Option(
      names = "--where",
      paramLabel = "HEADER=VALUE,...",
      description =
          "Keep only the rows with one of these values; HEADER!=VALUE leaves them out. May be repeated.")
  private List<String> filters = new ArrayList<>();

  @Option(
      names = "--kind",
      paramLabel = "KIND=TABLE",
      description =
          "What a file or sheet holds, as in flows=may.csv; ignore=TABLE skips one. May be repeated.")
  private List<String> kinds = new ArrayList<>();

  @Option(
      names = "--default-capacity",
      paramLabel = "RATE",
      description = "The capacity of links of unknown speed.")
  private String defaultCapacity;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The unit of rates that have none, such as Mbit/s.")
  private String unit;

  @Option(
      names = "--column",
      paramLabel = "ATTRIBUTE=HEADER",
      description =
          "The column that holds an attribute, as in accessRate=Plan; ignore=HEADER skips one, and TABLE: in front limits it to one table. May be repeated.")
  private List<String> columns = new ArrayList<>();

  @Option(names = "--duplex", description = "Each row of a table of links is both directions.")
  private boolean duplex;

  @Option(
      names = "--gravity",
      paramLabel = "RATE",
      description = "Spread this total traffic over all pairs of sites.")
  private String gravity;

  @Option(
      names = "--peak-rate",
      paramLabel = "RATE",
      description = "The peak rate of flows that have none.")
  private String peakRate;

  @Option(names = "--upload", description = "Model the direction from subscribers to the root.")
  private boolean upload;

  @Option(names = "--both-directions", description = "Model the download and the upload.")
  private boolean both;

  @Option(
      names = "--upload-traffic-each",
      paramLabel = "RATE",
      description = "With both directions: the busy-hour mean of uploads that have none.")
  private String uploadTrafficEach;

  @Option(
      names = "--upstream",
      paramLabel = "RATE",
      description = "LibreQoS: the rate that all sites share.")
  private String upstream;

  @Option(
      names = "--layer",
      paramLabel = "NAME",
      description = "Net2Plan: the layer to read (default: the top one).")
  private String layer;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark in tables.")
  private String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of files that are not Unicode (default: windows-1252).")
  private String encoding;

  @Option(
      names = "--prune",
      description = "Remove the model's groups that a new list of their kind leaves out.")
  private boolean prune;

  ImportOptions options() {
    ImportOptions options =
        new ImportOptions()
            .with(Setting.ROOT, root)
            .with(Setting.TRAFFIC_EACH, trafficEach)
            .with(Setting.DEFAULT_CAPACITY, defaultCapacity)
            .with(Setting.PLACEHOLDER_TRAFFIC, placeholder)
            .with(Setting.BUSY_HOUR_FACTOR, busyHourFactor)
            .with(Setting.GROUP, group)
            .with(Setting.BOTH_DIRECTIONS, both)
            .with(Setting.UPLOAD_TRAFFIC_EACH, uploadTrafficEach)
            .with(Setting.UNIT, unit)
            .with(Setting.DUPLEX, duplex)
            .with(Setting.GRAVITY, gravity)
            .with(Setting.PEAK_RATE, peakRate)
            .with(Setting.UPLOAD, upload)
            .with(Setting.UPSTREAM, upstream)
            .with(Setting.LAYER, layer)
            .with(Setting.DECIMAL, decimal)
            .with(Setting.ENCODING, encoding)
            .with(Setting.PRUNE, prune);
    columns.forEach(options::withColumn);
    kinds.forEach(options::withKind);
    filters.forEach(options::withFilter);
    return options;
  }
}
