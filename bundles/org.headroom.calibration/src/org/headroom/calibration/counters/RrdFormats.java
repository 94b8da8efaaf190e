package org.headroom.calibration.counters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.JsonInput;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.input.XmlInput;

/** The output of rrdtool dump and xport. Rows are rates, oldest first, and end at their time. */
final class RrdFormats {
  private final InputFile source;
  private final SeriesSink sink;
  private final List<String> names = new ArrayList<>();
  private final List<Optional<Recording>> series = new ArrayList<>();
  private long step;
  private long time = -1;
  private long rows;
  private boolean hasMeans;

  RrdFormats(InputFile source, SeriesSink sink) {
    this.source = source;
    this.sink = sink;
  }

  /** A data source's name gives its unit: LibreNMS counts octets, as Cacti and MRTG do. */
  static Optional<Recording> openDataSource(String name, InputFile source, SeriesSink sink) {
    Optional<TrafficUnit> unit =
        name.matches("traffic_(in|out)|ds[01]")
            ? Optional.of(TrafficUnit.BYTE_RATE)
            : TrafficUnit.in(name).map(TrafficUnit::perSecond);
    return sink.open(name, source, Recording.Form.RATES, unit);
  }

  void dump() {
    XmlInput.readSkippingDoctype(source, xml -> xml.children(() -> inDump(xml)));
    if (!hasMeans) {
      throw source.error("this dump has no archive of AVERAGE values; maxima are no traffic.");
    }
  }

  void xportXml() {
    XmlInput.readSkippingDoctype(source, xml -> xml.children(() -> inXport(xml)));
  }

  void xportJson() {
    JsonInput.read(source, json -> json.fields(key -> inXport(key, json)));
  }

  private void inDump(XmlInput xml) {
    switch (xml.name()) {
      case "step" -> step = SampleText.seconds(xml.text(), xml.place());
      case "lastupdate" -> time = SampleText.seconds(xml.text(), xml.place());
      case "ds" ->
          xml.children(
              () -> {
                if ("name".equals(xml.name())) {
                  names.add(xml.text());
                }
              });
      case "rra" -> archive(xml);
      default -> {
        // The version changes nothing that is read here.
      }
    }
  }

  private void archive(XmlInput xml) {
    boolean[] means = {false};
    long[] length = {0};
    xml.children(
        () -> {
          if ("cf".equals(xml.name())) {
            means[0] = "AVERAGE".equals(xml.text());
          } else if ("pdp_per_row".equals(xml.name())) {
            length[0] = step * SampleText.seconds(xml.text(), xml.place());
          } else if ("database".equals(xml.name()) && means[0]) {
            database(xml, length[0]);
          }
        });
  }

  /** Times stand only in comments, so they are counted back from the last update. */
  private void database(XmlInput xml, long length) {
    if (length <= 0 || time < 0 || names.isEmpty()) {
      throw xml.error("the dump lacks its step, its last update or its data sources.");
    }
    hasMeans = true;
    DoubleStream.Builder read = DoubleStream.builder();
    xml.children(
        () -> {
          List<String> cells = xml.texts();
          requireCells(cells.size(), xml.place());
          cells.forEach(cell -> read.add(SampleText.value(cell, xml.place())));
        });
    double[] values = read.build().toArray();
    int count = values.length / names.size();
    for (int column = 0; column < names.size(); column++) {
      Optional<Recording> recording = openDataSource(names.get(column), source, sink);
      for (int row = 0; row < count && recording.isPresent(); row++) {
        long end = time - time % length - (count - 1L - row) * length;
        if (end >= 0) {
          recording.orElseThrow().add(end, values[row * names.size() + column]);
        }
      }
    }
  }

  private void inXport(XmlInput xml) {
    switch (xml.name()) {
      case "start" -> time = SampleText.seconds(xml.text(), xml.place());
      case "step" -> step = SampleText.seconds(xml.text(), xml.place());
      case "entry" -> names.add(xml.text());
      case "row" -> row(xml.texts(), xml.place());
      default -> xml.children(() -> inXport(xml));
    }
  }

  private void inXport(String key, JsonInput json) {
    switch (key) {
      case "start" -> time = SampleText.seconds(json.text(), json.place());
      case "step" -> step = SampleText.seconds(json.text(), json.place());
      case "legend" -> json.items(() -> names.add(json.text().strip()));
      case "data" -> json.items(() -> row(json.texts(), json.place()));
      default -> json.fields(inner -> inXport(inner, json));
    }
  }

  /** With --showtime a row starts with its time. */
  private void row(List<String> cells, Place place) {
    if (step <= 0 || time < 0 || names.isEmpty()) {
      throw place.error("the export lacks its start, its step or its legend.");
    }
    while (series.size() < names.size()) {
      // The graph's definition may have multiplied by 8, so only a legend's own unit counts.
      String name = names.get(series.size());
      Optional<TrafficUnit> unit = TrafficUnit.in(name).filter(TrafficUnit::isRate);
      series.add(sink.open(name, source, Recording.Form.RATES, unit));
    }
    int first = cells.size() == names.size() + 1 ? 1 : 0;
    requireCells(cells.size() - first, place);
    long end = first == 1 ? SampleText.seconds(cells.get(0), place) : time + rows * step;
    rows++;
    for (int k = 0; k < names.size(); k++) {
      String cell = cells.get(first + k);
      series.get(k).ifPresent(recording -> recording.add(end, SampleText.value(cell, place)));
    }
  }

  private void requireCells(int count, Place place) {
    if (count != names.size()) {
      throw place.error("this row has %s values for %s series.", count, names.size());
    }
  }
}
