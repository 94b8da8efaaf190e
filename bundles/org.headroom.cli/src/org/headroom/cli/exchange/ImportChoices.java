package org.headroom.cli.exchange;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.Setting;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * The options that say how to read the files of an import: one for each setting, and three lists.
 */
final class ImportChoices {
  @Option(
      names = "--column",
      paramLabel = "ATTRIBUTE=HEADER",
      description =
          "The column that holds an attribute, as in accessRate=Plan; ignore=HEADER skips one, and TABLE: in front limits it to one table. May be repeated.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--kind",
      paramLabel = "KIND=TABLE",
      description =
          "What a file or sheet holds, as in flows=may.csv; ignore=TABLE skips one. May be repeated.")
  private List<String> kinds = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "HEADER=VALUE,...",
      description =
          "Keep only the rows with one of these values; HEADER!=VALUE leaves them out. May be repeated.")
  private List<String> filters = new ArrayList<>();

  private final Map<Setting, OptionSpec> settings = new EnumMap<>(Setting.class);

  @Spec
  void addSettings(CommandSpec command) {
    for (Setting setting : Setting.values()) {
      OptionSpec.Builder option = OptionSpec.builder(setting.option()).description(help(setting));
      if (!setting.isSwitch()) {
        option.type(String.class).paramLabel(setting.valueName());
      }
      settings.put(setting, option.build());
      command.addOption(settings.get(setting));
    }
  }

  ImportOptions options() {
    ImportOptions options = new ImportOptions();
    settings.forEach(
        (setting, option) -> {
          if (setting.isSwitch()) {
            options.with(setting, Boolean.TRUE.equals(option.getValue()));
          } else {
            options.with(setting, option.<String>getValue());
          }
        });
    columns.forEach(options::withColumn);
    kinds.forEach(options::withKind);
    filters.forEach(options::withFilter);
    return options;
  }

  private static String help(Setting setting) {
    return switch (setting) {
      case ROOT, GROUP, BOTH_DIRECTIONS, UPLOAD, DUPLEX -> setting.hint() + ".";
      case GRAVITY -> "Spread this total traffic over all pairs of sites.";
      case UPSTREAM -> "LibreQoS: the rate that all sites share.";
      case PRUNE -> "Remove the model's groups that a new list of their kind leaves out.";
      case TRAFFIC_EACH -> "The busy-hour mean of subscribers that have none.";
      case UPLOAD_TRAFFIC_EACH ->
          "With both directions: the busy-hour mean of uploads that have none.";
      case BUSY_HOUR_FACTOR ->
          "Turn monthly volumes into busy-hour traffic: F times their mean over 30 days.";
      case DEFAULT_CAPACITY -> "The capacity of links of unknown speed.";
      case UNIT -> "The unit of rates that have none, such as Mbit/s.";
      case PEAK_RATE -> "The peak rate of flows that have none.";
      case LAYER -> "Net2Plan: the layer to read (default: the top one).";
      case DECIMAL -> "The decimal mark in tables.";
      case ENCODING -> "The code page of files that are not Unicode (default: windows-1252).";
      case PLACEHOLDER_TRAFFIC ->
          "Give subscribers without traffic 3 %% of their plan, until calibrate fits it.";
    };
  }
}
