package org.headroom.report.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;
import org.headroom.planning.check.Baseline;
import org.headroom.planning.check.Reading;
import org.headroom.report.DataWriter;
import org.headroom.report.Json;

/**
 * Reads and writes the baseline that is kept beside a model: JSON with a row per line, for diffs.
 */
public final class BaselineFile {
  private static final String FORMAT = "headroom-baseline";
  private static final int VERSION = 1;

  /** Fewer digits than a double has, so that rounding on another machine leaves the file alone. */
  private static final int DIGITS = 12;

  private static final Map<String, Reading> READINGS =
      Stream.of(Reading.values()).collect(Collectors.toMap(Reading::key, reading -> reading));

  /** A baseline from a later release, which must be neither read nor replaced. */
  private static final class NewerException extends InputException {
    private static final long serialVersionUID = 1L;

    NewerException(Path file, String version) {
      super(
          "%s: error: this baseline has format version %s, and this release reads up to %s. Use a newer Headroom."
              .formatted(file, version, VERSION));
    }
  }

  private BaselineFile() {}

  /** Where the baseline of a model lies: town.baseline.json for town.headroom. */
  public static Path beside(Path model) {
    String name = String.valueOf(model.getFileName()).replaceFirst("(?i)\\.headroom$", "");
    return model.resolveSibling(name + ".baseline.json");
  }

  /**
   * Reads a baseline.
   *
   * @throws InputException if it is unreadable, broken, or from a later release
   */
  public static Baseline read(Path file) {
    try (InputStream in = Files.newInputStream(file);
        JsonParser json = new JsonFactory().createParser(in)) {
      return parse(json, file);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
      String cause = e instanceof Malformed ? e.getOriginalMessage() : "it is not valid JSON";
      throw new InputException(
          "%s%s: error: this baseline is broken: %s. Restore it, or write it again with --update-baseline."
              .formatted(file, line, cause),
          e);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
  }

  /**
   * Writes a baseline, over any but one from a later release.
   *
   * @throws InputException if it cannot be written
   */
  public static void write(Baseline baseline, Path file) {
    try {
      read(file);
    } catch (InputException e) {
      // A missing or broken baseline is what an update mends.
      if (e instanceof NewerException) {
        throw e;
      }
    }
    DataWriter.Content<Json> fields =
        json -> {
          json.put("format", FORMAT).put("version", VERSION);
          json.objects("links", baseline.links(), entry -> write(entry, json));
          json.objects("classes", baseline.classes(), entry -> write(entry, json));
        };
    AtomicFiles.write(
        file, out -> Json.write(new OutputStreamWriter(out, StandardCharsets.UTF_8), fields));
  }

  private static void write(Baseline.Entry entry, Json json) throws IOException {
    json.put("id", entry.id()).put("steady", entry.steady());
    for (Map.Entry<Reading, Double> value : entry.values().entrySet()) {
      json.put(value.getKey().key(), Units.round(value.getValue(), DIGITS));
    }
  }

  private static Baseline parse(JsonParser json, Path file) throws IOException {
    require(json, json.nextToken() == JsonToken.START_OBJECT, "it holds no JSON object");
    boolean named = false;
    boolean versioned = false;
    List<Baseline.Entry> links = null;
    List<Baseline.Entry> classes = null;
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      JsonToken value = json.nextToken();
      switch (name) {
        case "format" -> named = FORMAT.equals(json.getText());
        case "version" -> {
          boolean whole = value == JsonToken.VALUE_NUMBER_INT && json.getDoubleValue() >= 1;
          require(json, whole, "its version is not a whole number from 1");
          if (json.getDoubleValue() > VERSION) {
            throw new NewerException(file, json.getText());
          }
          versioned = true;
        }
        case "links" -> links = entries(json);
        case "classes" -> classes = entries(json);
        default -> json.skipChildren();
      }
    }
    require(json, named, "it does not name the format " + FORMAT);
    require(json, versioned, "it has no version");
    if (links == null || classes == null) {
      throw new Malformed(json, "it lacks its links or its classes");
    }
    require(json, json.nextToken() == null, "something follows its end");
    return new Baseline(links, classes);
  }

  private static List<Baseline.Entry> entries(JsonParser json) throws IOException {
    require(json, json.isExpectedStartArrayToken(), "its links and classes must be lists");
    Map<String, Baseline.Entry> entries = new LinkedHashMap<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      require(json, json.isExpectedStartObjectToken(), "a row is not an object");
      Baseline.Entry entry = entry(json);
      require(json, entries.put(entry.id(), entry) == null, "'" + entry.id() + "' stands twice");
    }
    return List.copyOf(entries.values());
  }

  private static Baseline.Entry entry(JsonParser json) throws IOException {
    String id = "";
    boolean steady = true;
    Map<Reading, Double> values = new EnumMap<>(Reading.class);
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      JsonToken value = json.nextToken();
      if ("id".equals(name) && value == JsonToken.VALUE_STRING) {
        id = json.getText();
      } else if ("steady".equals(name)) {
        require(json, value.isBoolean(), "steady is neither true nor false");
        steady = json.getBooleanValue();
      } else {
        // A misspelt name must not switch a comparison off unseen.
        require(json, READINGS.containsKey(name), "it has an unknown field '" + name + "'");
        boolean number = value.isNumeric() && Double.isFinite(json.getDoubleValue());
        require(json, number, name + " is not a number");
        values.put(READINGS.get(name), json.getDoubleValue());
      }
    }
    require(json, !id.isEmpty(), "a row has no id");
    return new Baseline.Entry(id, steady, values);
  }

  private static void require(JsonParser json, boolean condition, String fault) throws Malformed {
    if (!condition) {
      throw new Malformed(json, fault);
    }
  }

  /** Valid JSON that is no baseline. */
  private static final class Malformed extends JsonParseException {
    private static final long serialVersionUID = 1L;

    Malformed(JsonParser json, String fault) {
      super(json, fault);
    }
  }
}
