package org.headroom.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.headroom.calibration.counters.SeriesName;
import org.headroom.calibration.counters.SeriesName.Direction;
import org.headroom.exchange.draft.Names;
import org.headroom.exchange.input.Message;
import org.headroom.model.network.Link;

/** Finds the link that a series belongs to. */
final class SeriesMatcher {
  /**
   * A series' claim to a link.
   *
   * @param reverse whether it measures the other direction
   * @param name what it was recognised by
   * @param byFile whether that name is only its file's or its graph's
   * @param directed whether it states a direction
   */
  record Claim(int link, boolean reverse, String name, boolean byFile, boolean directed) {}

  private record Choice(String typed, int link, String name, Direction direction) {}

  private static final Pattern DIRECTED = Pattern.compile("(?is)(.+):(in|out)");
  private static final int SEVERAL = -1;

  private final List<Link> links;
  private final int[] twins;
  private final Map<String, Integer> byId = new HashMap<>();
  private final Map<String, Integer> byFoldedId = new HashMap<>();
  private final Map<String, Integer> byFoldedLabel = new HashMap<>();
  private final List<Choice> choices = new ArrayList<>();
  private final Set<Integer> chosen = new HashSet<>();
  private final Set<Choice> used = new HashSet<>();

  SeriesMatcher(List<Link> links, List<String> typedChoices) {
    this.links = links;
    twins = new int[links.size()];
    Arrays.fill(twins, -1);
    for (int k = 0; k < links.size(); k++) {
      byId.put(links.get(k).getId(), k);
    }
    for (int k = 0; k < links.size(); k++) {
      if (links.get(k).getTwin() != null) {
        twins[k] = byId.get(links.get(k).getTwin().getId());
        twins[twins[k]] = k;
      }
    }
    for (int k = 0; k < links.size(); k++) {
      byFoldedId.merge(Names.fold(links.get(k).getId()), k, (one, other) -> SEVERAL);
      if (links.get(k).getLabel() != null) {
        // Twins often share a label, which then means the first.
        byFoldedLabel.merge(
            Names.fold(links.get(k).getLabel()),
            k,
            (one, other) -> twins[other] == one ? one : SEVERAL);
      }
    }
    typedChoices.forEach(this::choose);
  }

  /** A link's twin, or -1. */
  int twin(int link) {
    return twins[link];
  }

  /** Whether the user gave this link its series. */
  boolean isChosen(int link) {
    return chosen.contains(link);
  }

  /** The links that a series may belong to. */
  List<Claim> claims(SeriesName series) {
    List<Claim> claims = new ArrayList<>();
    for (Choice choice : choices) {
      claim(series, choice).ifPresent(claims::add);
    }
    if (claims.isEmpty()) {
      claim(series, series.own(), false)
          .or(() -> claim(series, series.shared(), true))
          .filter(claim -> !isChosen(claim.link))
          .ifPresent(claims::add);
    }
    return claims;
  }

  /** The first of the user's choices that no series has met. */
  Optional<String> unusedChoice() {
    return choices.stream().filter(choice -> !used.contains(choice)).map(Choice::typed).findFirst();
  }

  private void choose(String typed) {
    String[] sides = typed.split("=", 2);
    String name = sides[0].strip();
    int link = byId.getOrDefault(name, folded(Names.fold(name)));
    if (link < 0) {
      throw Message.refusal("--series: the model has no one link %q.", name);
    }
    Matcher directed = DIRECTED.matcher(sides[1].strip());
    choices.add(
        directed.matches()
            ? new Choice(
                typed,
                link,
                directed.group(1),
                "in".equalsIgnoreCase(directed.group(2)) ? Direction.IN : Direction.OUT)
            : new Choice(typed, link, sides[1].strip(), Direction.UNSTATED));
    chosen.add(link);
  }

  private Optional<Claim> claim(SeriesName series, Choice choice) {
    String wanted = Names.fold(choice.name);
    boolean own = wanted.equals(Names.fold(series.text())) || calls(series.own(), wanted);
    // A file may be named with its extension.
    boolean byFile =
        !own
            && (calls(series.shared(), wanted)
                || calls(
                    series.shared(), Names.fold(choice.name.replaceFirst("\\.\\w{2,4}$", ""))));
    if (!own && !byFile) {
      return Optional.empty();
    }
    // A name such as "Inbound" picks its series whichever way that goes.
    Direction direction =
        series.direction(choice.direction == Direction.UNSTATED && own ? choice.name : "");
    Direction forward = choice.direction == Direction.IN ? Direction.IN : Direction.OUT;
    boolean reverse = direction != Direction.UNSTATED && direction != forward;
    if (!reverse) {
      used.add(choice);
    }
    return Optional.of(
        new Claim(choice.link, reverse, choice.name, byFile, direction != Direction.UNSTATED));
  }

  private static boolean calls(List<String> names, String folded) {
    return names.stream().anyMatch(name -> SeriesName.readings(name).contains(folded));
  }

  private Optional<Claim> claim(SeriesName series, List<String> names, boolean byFile) {
    for (String name : names) {
      int link = byId.getOrDefault(name, -1);
      String called = name;
      for (String reading : link < 0 ? SeriesName.readings(name) : List.<String>of()) {
        link = folded(reading);
        if (link >= 0) {
          Link found = links.get(link);
          called = reading.equals(Names.fold(found.getId())) ? found.getId() : found.getLabel();
          break;
        }
      }
      if (link >= 0) {
        Direction direction = series.direction(called);
        return Optional.of(
            new Claim(
                link, direction == Direction.IN, called, byFile, direction != Direction.UNSTATED));
      }
    }
    return Optional.empty();
  }

  private int folded(String name) {
    return byFoldedId.getOrDefault(name, byFoldedLabel.getOrDefault(name, -1));
  }
}
