package org.headroom.calibration.counters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.JsonInput;

/** The answer to a range query of Prometheus, or to promtool's. */
final class PrometheusJson {
  private record Label(String key, String value) {
    /** A port's description names a link sooner than its router's name does. */
    int rank() {
      if (key.matches("(?i)link|ifAlias|alias|description")) {
        return 0;
      }
      return key.matches("instance|job|host(name)?|node|__name__") ? 2 : 1;
    }
  }

  private final InputFile source;
  private final SeriesSink sink;
  private final JsonInput json;
  private Optional<Recording> series = Optional.empty();
  private boolean labelled;
  private long time;

  private PrometheusJson(InputFile source, SeriesSink sink, JsonInput json) {
    this.source = source;
    this.sink = sink;
    this.json = json;
  }

  static void read(InputFile source, SeriesSink sink) {
    JsonInput.read(source, json -> new PrometheusJson(source, sink, json).enter());
  }

  private void enter() {
    json.items(this::enter);
    labelled = false;
    json.fields(this::field);
  }

  private void field(String key) {
    switch (key) {
      case "error" -> throw json.error("Prometheus answered with an error: " + json.text());
      case "value" ->
          throw json.error("this is one instant. Ask /api/v1/query_range for some weeks.");
      case "metric" -> open();
      case "values" -> {
        if (!labelled) {
          throw json.error("these values come before their \"metric\".");
        }
        series.ifPresent(recording -> json.items(() -> sample(recording)));
      }
      case "data", "result" -> enter();
      default -> {
        // The status and the statistics of the query.
      }
    }
  }

  private void open() {
    List<Label> labels = new ArrayList<>();
    json.fields(key -> labels.add(new Label(key, json.text())));
    labels.sort(Comparator.comparingInt(Label::rank));
    SeriesName name =
        new SeriesName(labels.stream().map(Label::value).toList(), List.of(source.stem()));
    // Only a bare metric keeps its name, and then no factor of 8 has been applied.
    Optional<TrafficUnit> unit =
        labels.stream()
            .filter(label -> "__name__".equals(label.key))
            .findFirst()
            .flatMap(label -> TrafficUnit.in(label.value));
    series = sink.open(name, source.place(), Recording.Form.ENDING).map(each -> each.in(unit));
    labelled = true;
  }

  private void sample(Recording recording) {
    time = -1;
    json.items(
        () -> {
          if (time < 0) {
            time = SampleText.seconds(json.text(), json.place());
          } else {
            recording.add(time, SampleText.value(json.text(), json.place()));
          }
        });
  }
}
