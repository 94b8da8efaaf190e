package org.headroom.exchange.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.headroom.core.support.InputException;

/** Walks the values of a JSON file. JavaScript's looser spellings are allowed. */
public final class JsonInput implements Located {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final InputFile source;
  private final MeteredReader text;
  private final JsonParser json;
  private int depth;

  private JsonInput(InputFile source, MeteredReader text, JsonParser json) {
    this.source = source;
    this.text = text;
    this.json = json;
  }

  /** Hands the outermost value to {@code reader}, then checks the rest of the file. */
  public static void read(InputFile source, Consumer<JsonInput> reader) {
    source.read(
        text -> {
          try (JsonParser json = JSON.createParser(text)) {
            JsonInput input = new JsonInput(source, text, json);
            input.next();
            reader.accept(input);
            input.skipTo(0);
            if (input.next() != null) {
              throw input.error("text follows the closing brace.");
            }
          }
        });
  }

  /** Whether the current value is an object that is still unread. */
  public boolean isObject() {
    return json.currentToken() == JsonToken.START_OBJECT;
  }

  /** Whether the current value is an array that is still unread. */
  public boolean isArray() {
    return json.currentToken() == JsonToken.START_ARRAY;
  }

  /** In an object, calls {@code visitor} with each key, at its value; it need not read that. */
  public void fields(Consumer<String> visitor) {
    if (isObject()) {
      int level = depth;
      while (next() == JsonToken.FIELD_NAME) {
        String name = text();
        next();
        visitor.accept(name);
        skipTo(level);
      }
    }
  }

  /** In an array, calls {@code visitor} at each value; it need not read that. */
  public void items(Runnable visitor) {
    if (isArray()) {
      int level = depth;
      while (next() != JsonToken.END_ARRAY) {
        visitor.run();
        skipTo(level);
      }
    }
  }

  /** The {@link #text} of each value of an array. */
  public List<String> texts() {
    List<String> texts = new ArrayList<>();
    items(() -> texts.add(text()));
    return texts;
  }

  /** The current string, number or truth value; empty for all else. */
  public String text() {
    JsonToken token = json.currentToken();
    try {
      return token == JsonToken.VALUE_NULL || token.isStructStart() ? "" : json.getText();
    } catch (IOException e) {
      throw broken(e);
    }
  }

  @Override
  public Place place() {
    return source.at(json.currentTokenLocation().getLineNr());
  }

  private void skipTo(int level) {
    while (depth > level) {
      next();
    }
  }

  private JsonToken next() {
    JsonToken token;
    try {
      text.startItem(json.currentLocation().getLineNr());
      token = json.nextToken();
    } catch (IOException e) {
      throw broken(e);
    }
    if (token != null && token.isStructStart()) {
      Limits.requireShallow(++depth, this, "values");
    }
    depth -= token != null && token.isStructEnd() ? 1 : 0;
    return token;
  }

  private InputException broken(IOException cause) {
    if (!(cause instanceof JsonProcessingException syntax)) {
      return source.failure(cause);
    }
    String reason =
        syntax
            .getOriginalMessage()
            .replaceAll("(?s)\\s*(\\((start marker|for \\w+ starting)|: enable `).*", "")
            .replaceAll(", from `[^`]*`", "");
    return source
        .at(syntax.getLocation() == null ? 0 : syntax.getLocation().getLineNr())
        .error("the JSON is broken or cut short: " + reason);
  }
}
