package org.headroom.calibration.counters;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.exchange.draft.Names;

/**
 * All that a file calls a series.
 *
 * @param own its title and its labels, the most telling first
 * @param shared what it shares with its neighbours: the titles of the graph and sheet, and the
 *     file's name
 */
public record SeriesName(List<String> own, List<String> shared) {
  /** Which way the traffic passes the port that counted it. */
  public enum Direction {
    IN,
    OUT,
    UNSTATED
  }

  /** What is measured, from the most useful to the least. */
  public enum Content {
    TRAFFIC,
    /** A maximum, a minimum, a sum of both directions, or a copy made for drawing. */
    DERIVED,
    PACKETS,
    OTHER
  }

  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{N}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=^IN|^OUT)(?=[A-Z]*(OCTETS|PKTS|ERRORS|DISCARDS|PROTOS))");
  private static final Pattern PART_BREAK =
      Pattern.compile(" [-\u2013\u2014/] |[:|,;=\"'{}()\\[\\]]");
  private static final Pattern INWARD =
      Pattern.compile(
          "in|inbound|incoming|ingress|input|rx|received?|recv|upload|eingehend|entrada|entrante?|entrata|inkomend|ds0");
  private static final Pattern OUTWARD =
      Pattern.compile(
          "out|outbound|outgoing|egress|output|tx|sent|transmit(ted)?|download|ausgehend|salida|sa[i\u00ed]da|sortant|uscita|uitgaand|ds1");
  private static final Pattern FILLER =
      Pattern.compile(
          "traffic|rate|speed|throughput|bandwidth|usage|value|avg|average|mean|if|hc|interface|link|port");
  private static final Pattern DERIVED =
      Pattern.compile("max(imum)?|min(imum)?|peak|total|sum|summe|p9\\d|9\\dth|percentile|col\\d+");
  private static final Pattern PACKETS = Pattern.compile(".*pkts|packets?|[km]?pps");
  private static final Pattern OTHER =
      Pattern.compile(
          "errors?|errs|discards?|drop(s|ped)?|.*protos|capacity|latency|percent|utili[sz]ation|uptime");
  private static final Pattern PERCENT = Pattern.compile("(?<!\\d ?)%");
  private static final int LONGEST = 400;

  /** Copies the lists, without blank names. */
  public SeriesName {
    own = own.stream().filter(name -> !name.isBlank()).toList();
    shared = shared.stream().filter(name -> !name.isBlank()).toList();
  }

  /** The name for messages. */
  public String text() {
    return String.join(" ", own.isEmpty() ? shared : own).replaceAll("\\s+", " ");
  }

  /** What a name may call a link by, folded, the fullest first: all of it, then its parts. */
  public static List<String> readings(String name) {
    List<String> readings = new ArrayList<>(List.of(Names.fold(name)));
    if (name.length() <= LONGEST) {
      String bare = TrafficUnit.removedFrom(name);
      List<String> parts = new ArrayList<>(List.of(PART_BREAK.split(bare)));
      // A title goes from the device to the port.
      Collections.reverse(parts);
      parts.add(0, bare);
      parts.stream().distinct().forEach(part -> addTrimmed(words(part), readings));
    }
    readings.removeIf(String::isEmpty);
    return readings;
  }

  /** Its direction, from the words that are not those of this link's name. */
  public Direction direction(String link) {
    for (String name : Stream.concat(own.stream(), shared.stream()).toList()) {
      List<String> words = wordsBeside(name, link);
      boolean in = words.stream().anyMatch(INWARD.asMatchPredicate());
      boolean out = words.stream().anyMatch(OUTWARD.asMatchPredicate());
      if (in != out) {
        return in ? Direction.IN : Direction.OUT;
      }
    }
    return Direction.UNSTATED;
  }

  /** What it measures, from the words that are not those of this link's name. */
  public Content content(String link) {
    List<String> words = new ArrayList<>();
    // Prometheus ends the name of every counter so.
    own.forEach(
        name ->
            words.addAll(
                wordsBeside(name.replaceAll("_total\\b|\\bsum(?= ?(by ?)?\\()", ""), link)));
    // "Utilisation (Mbit/s)" is traffic.
    words.removeIf(word -> word.startsWith("utili") && TrafficUnit.in(text()).isPresent());
    if (words.stream().anyMatch(OTHER.asMatchPredicate())
        || own.stream().anyMatch(PERCENT.asPredicate())) {
      return Content.OTHER;
    }
    if (words.stream().anyMatch(PACKETS.asMatchPredicate())) {
      return Content.PACKETS;
    }
    return words.stream().anyMatch(DERIVED.asMatchPredicate()) ? Content.DERIVED : Content.TRAFFIC;
  }

  /** Whether its own names say only what is measured, and not where. */
  public boolean isAnonymous() {
    return own.stream()
        .flatMap(name -> words(TrafficUnit.removedFrom(name)).stream())
        .allMatch(SeriesName::isFiller);
  }

  private static List<String> wordsBeside(String name, String link) {
    List<String> words = words(TrafficUnit.removedFrom(name));
    List<String> ofLink = words(link);
    int at = Collections.indexOfSubList(words, ofLink);
    if (at >= 0) {
      words.subList(at, at + ofLink.size()).clear();
    }
    return words;
  }

  private static void addTrimmed(List<String> words, List<String> readings) {
    for (int from = 0;
        from < words.size() && (from == 0 || isFiller(words.get(from - 1)));
        from++) {
      for (int to = words.size();
          to > from && (to == words.size() || isFiller(words.get(to)));
          to--) {
        readings.add(Names.fold(String.join("", words.subList(from, to))));
      }
    }
  }

  private static boolean isFiller(String word) {
    return Stream.of(INWARD, OUTWARD, FILLER, DERIVED, PACKETS)
        .anyMatch(kind -> kind.matcher(word).matches());
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (String word : WORD_BREAK.split(text)) {
      if (!word.isEmpty()) {
        words.add(word.toLowerCase(Locale.ROOT));
      }
    }
    return words;
  }
}
