package org.headroom.exchange.libreqos;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.JsonInput;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Place;
import org.headroom.model.quantity.Rate;

/** Reads network.json: nested objects, each named by its key. */
final class NetworkJson {
  private static final String DOUBT = " Is this the network.json of LibreQoS?";

  /** The keys of one site, which come in any order. */
  private static final class Keys {
    private final List<String> aliases = new ArrayList<>();
    private String id = "";
    private Rate download;
    private Rate upload;
    private boolean virtual;
  }

  private final JsonInput json;
  private final List<Site> sites = new ArrayList<>();
  private boolean plausible;

  private NetworkJson(JsonInput json) {
    this.json = json;
  }

  /** The sites, each before its children. */
  static List<Site> read(InputFile source) {
    List<Site> sites = new ArrayList<>();
    JsonInput.read(
        source,
        json -> {
          NetworkJson reader = new NetworkJson(json);
          reader.children("");
          if (!reader.plausible && !reader.sites.isEmpty()) {
            Site first = reader.sites.get(0);
            throw first
                .place()
                .error(Place.quote(first.name()) + " has no downloadBandwidthMbps." + DOUBT);
          }
          sites.addAll(reader.sites);
        });
    return sites;
  }

  private void children(String parent) {
    requireObject(parent.isEmpty() ? "the file" : "the children of " + Place.quote(parent));
    json.fields(name -> site(Names.clean(name), parent));
  }

  private void site(String name, String parent) {
    Place place = json.place();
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
    Keys keys = new Keys();
    json.fields(field -> key(field, name, keys));
    plausible |= keys.virtual;
    sites.set(
        index,
        new Site(
            name, keys.id, keys.aliases, parent, keys.virtual, keys.download, keys.upload, place));
  }

  private void key(String field, String site, Keys keys) {
    String key = field.toLowerCase(Locale.ROOT);
    if (json.isObject() || json.isArray()) {
      if (!"children".equals(key)) {
        requireNoSites(field, 0);
      } else if (json.isObject()) {
        children(site);
      } else {
        json.items(() -> children(site));
      }
      return;
    }
    String value = Names.clean(json.text());
    switch (key) {
      case "downloadbandwidthmbps" -> keys.download = rate(field, value);
      case "uploadbandwidthmbps" -> keys.upload = rate(field, value);
      case "id" -> keys.id = value;
      case "name", "active_attachment_name" -> keys.aliases.add(value);
      case "virtual" -> keys.virtual |= "true".equalsIgnoreCase(value);
      case "type" -> keys.virtual |= "virtual".equalsIgnoreCase(value);
      default -> {
        // Integrations add keys of their own.
      }
    }
  }

  /** Null for a rate that LibreQoS replaces by the parent's. */
  private Rate rate(String field, String value) {
    plausible = true;
    return value.isEmpty() || (Numbers.isPlain(value) && new BigDecimal(value).signum() <= 0)
        ? null
        : LibreQosHeader.rate(field, value, json.place());
  }

  /** A misspelt "children" would hide a subtree. */
  private void requireNoSites(String field, int depth) {
    json.items(() -> requireNoSites(field, depth + 1));
    json.fields(
        name -> {
          if (depth > 0 && "downloadBandwidthMbps".equals(name)) {
            throw json.place()
                .error(
                    "there are sites under "
                        + Place.quote(field)
                        + ". They belong under \"children\".");
          }
          requireNoSites(field, depth + 1);
        });
  }

  private void requireObject(String what) {
    if (!json.isObject()) {
      throw json.place().error(what + " should be an object in braces." + DOUBT);
    }
  }
}
