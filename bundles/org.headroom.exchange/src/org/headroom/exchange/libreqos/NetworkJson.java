package org.headroom.exchange.libreqos;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.draft.Numbers;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.JsonInput;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Message;
import org.headroom.model.quantity.Rate;

/** Reads network.json: nested objects, each named by its key. */
final class NetworkJson {
  private static final String DOUBT = " Is this the network.json of LibreQoS?";

  private final JsonInput json;
  private final List<Site> sites;
  private boolean plausible;

  private NetworkJson(JsonInput json, List<Site> sites) {
    this.json = json;
    this.sites = sites;
  }

  /** The sites, each before its children. */
  static List<Site> read(InputFile source) {
    List<Site> sites = new ArrayList<>();
    JsonInput.read(source, json -> new NetworkJson(json, sites).top());
    return sites;
  }

  private void top() {
    children("");
    if (!plausible && !sites.isEmpty()) {
      throw sites.get(0).error("%q has no downloadBandwidthMbps.%s", sites.get(0).name, DOUBT);
    }
  }

  private void children(String parent) {
    requireObject(parent.isEmpty() ? "the file" : "the children of " + Message.quote(parent));
    json.fields(name -> site(Names.clean(name), parent));
  }

  private void site(String name, String parent) {
    requireObject(Message.quote(name));
    Site site = new Site(name, parent, json.place());
    sites.add(site);
    Limits.require(sites.size(), Limits.GRAPH_ELEMENTS, site, "the file", "sites");
    json.fields(field -> key(field, site));
    plausible |= site.virtual;
  }

  private void key(String field, Site site) {
    String key = field.toLowerCase(Locale.ROOT);
    if (json.isObject() || json.isArray()) {
      if (!"children".equals(key)) {
        requireNoSites(field, 0);
      } else if (json.isObject()) {
        children(site.name);
      } else {
        json.items(() -> children(site.name));
      }
      return;
    }
    String value = Names.clean(json.text());
    switch (key) {
      case "downloadbandwidthmbps" -> site.download = rate(field, value);
      case "uploadbandwidthmbps" -> site.upload = rate(field, value);
      case "id" -> site.key = value;
      case "name", "active_attachment_name" -> site.aliases.add(value);
      case "virtual" -> site.virtual |= "true".equalsIgnoreCase(value);
      case "type" -> site.virtual |= "virtual".equalsIgnoreCase(value);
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
            throw json.error("there are sites under %q. They belong under \"children\".", field);
          }
          requireNoSites(field, depth + 1);
        });
  }

  private void requireObject(String what) {
    if (!json.isObject()) {
      throw json.error("%s should be an object in braces.%s", what, DOUBT);
    }
  }
}
