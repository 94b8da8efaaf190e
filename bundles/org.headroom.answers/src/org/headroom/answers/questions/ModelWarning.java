package org.headroom.answers.questions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.headroom.core.support.Units;

/** What validation doubts in a model, with the name of its rule, which never changes. */
public record ModelWarning(String rule, String message) {
  /** A report's own results say these better. */
  private static final Set<String> IN_RESULTS =
      Set.of("overloaded-link", "overloaded-access", "peak-above-capacity");

  /** What the reader of a report must know before any figure; nothing if all is well. */
  static String caution(List<ModelWarning> all) {
    if (all.stream().anyMatch(warning -> warning.rule.equals("placeholder-traffic"))) {
      return "Do not decide on these figures yet: some of the model's traffic is only a placeholder, so they do not describe the real network.";
    }
    long count = all.stream().filter(warning -> !IN_RESULTS.contains(warning.rule)).count();
    String warnings = Units.count(count, "warning", "warnings");
    return count == 0
        ? ""
        : "The model may hold mistakes: see " + warnings + " in the last section.";
  }

  /** The first of each rule, with a count of the rest. */
  static List<String> sentences(List<ModelWarning> all) {
    Map<String, List<String>> byRule = new LinkedHashMap<>();
    all.forEach(one -> byRule.computeIfAbsent(one.rule, key -> new ArrayList<>()).add(one.message));
    byRule.keySet().removeAll(IN_RESULTS);
    return byRule.values().stream().map(ModelWarning::sentence).toList();
  }

  private static String sentence(List<String> alike) {
    String more = " And " + Units.count(alike.size() - 1) + " more of this kind.";
    return "The model's " + alike.get(0) + (alike.size() > 1 ? more : "");
  }
}
