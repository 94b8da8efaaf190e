package org.headroom.exchange.libreqos;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.MeteredReader;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.input.Source;

/** Reads network.json: nested objects, each named by its key. */
final class NetworkJson {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.DEPTH).build())
          .build();

  private final Source source;
  private final MeteredReader text;
  private final JsonParser json;
  private final String rateKey;
  private final List<Site> sites = new ArrayList<>();

  private NetworkJson(Source source, MeteredReader text, JsonParser json, boolean upload) {
    this.source = source;
    this.text = text;
    this.json = json;
    this.rateKey = upload ? "uploadBandwidthMbps" : "downloadBandwidthMbps";
  }

  /** The sites, each before its children. */
  static List<Site> read(Source source, boolean upload) {
    try (MeteredReader text = source.text();
        JsonParser json = JSON.createParser(text)) {
      NetworkJson reader = new NetworkJson(source, text, json, upload);
      reader.next();
      reader.children("");
      if (reader.next() != null) {
        throw reader.place().error("text follows the closing brace.");
      }
      return reader.sites;
    } catch (JsonProcessingException e) {
      String reason =
          e.getOriginalMessage()
              .replaceAll(
                  "(?s)\\s*(\\((start marker|for \\w+ starting)|, from `|: enable `).*", "");
      throw source
          .at(e.getLocation() == null ? 0 : e.getLocation().getLineNr())
          .error("the JSON is broken or cut short: " + reason);
    } catch (IOException e) {
      throw source.failure(e);
    }
  }

  private void children(String parent) throws IOException {
    requireObject(parent.isEmpty() ? "the file" : "the children of " + Place.quote(parent));
    while (next() == JsonToken.FIELD_NAME) {
      String name = Names.clean(json.currentName());
      next();
      site(name, parent);
    }
  }

  private void site(String name, String parent) throws IOException {
    Place place = place();
    requireObject(Place.quote(name));
    if (name.isEmpty() || sites.size() >= Limits.GRAPH_ELEMENTS) {
      throw place.error(
          name.isEmpty()
              ? "this site has no name."
              : "the file passes the limit of " + Units.count(Limits.GRAPH_ELEMENTS) + " sites.");
    }
    // Its children may come before its rates, yet it must stand before them.
    int index = sites.size();
    sites.add(null);
    String key = "";
    String rate = null;
    boolean virtual = false;
    while (next() == JsonToken.FIELD_NAME) {
      String field = json.currentName();
      JsonToken value = next();
      if ("children".equalsIgnoreCase(field) && value != JsonToken.VALUE_NULL) {
        children(name);
      } else if (value.isStructStart()) {
        requireNoSites(field);
      } else if (rateKey.equalsIgnoreCase(field)) {
        rate = json.getText();
      } else if ("id".equals(field) && value != JsonToken.VALUE_NULL) {
        key = Names.clean(json.getText());
      } else if ("virtual".equals(field) || "type".equals(field)) {
        virtual |= ("type".equals(field) ? "virtual" : "true").equalsIgnoreCase(json.getText());
      }
    }
    if (rate == null && !virtual) {
      throw place.error(
          Place.quote(name) + " has no " + rateKey + ". Is this the network.json of LibreQoS?");
    }
    sites.set(
        index,
        new Site(name, key, parent, virtual ? null : Layout.rate(rateKey, rate, place), place));
  }

  /** Integrations add keys of their own, but a misspelt "children" would hide a subtree. */
  private void requireNoSites(String field) throws IOException {
    for (int open = 1; open > 0; ) {
      JsonToken token = next();
      open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (open > 1 && token == JsonToken.FIELD_NAME && rateKey.equals(json.currentName())) {
        throw place()
            .error(
                "there are sites under "
                    + Place.quote(field)
                    + ". They belong under \"children\".");
      }
    }
  }

  private void requireObject(String what) {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw place()
          .error(what + " should be an object in braces. Is this the network.json of LibreQoS?");
    }
  }

  private JsonToken next() throws IOException {
    text.startItem(json.currentLocation().getLineNr());
    return json.nextToken();
  }

  private Place place() {
    return source.at(json.currentTokenLocation().getLineNr());
  }
}
