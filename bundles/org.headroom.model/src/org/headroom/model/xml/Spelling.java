package org.headroom.model.xml;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST_WORD = 100;

  private Spelling() {}

  /** The one candidate that is closest, if it is close and no other is as close. */
  public static Optional<String> closest(String typed, Collection<String> candidates) {
    String word = folded(typed);
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    int least = word.length() < 3 ? 1 : word.length() < 6 ? 2 : 3;
    String best = null;
    for (String candidate : candidates) {
      String other = folded(candidate);
      if (Math.abs(other.length() - word.length()) <= least) {
        int distance = distance(word, other);
        if (distance <= least) {
          best = distance < least ? candidate : null;
          least = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Letter case and the marks between words are never a difference. */
  private static String folded(String word) {
    return word.strip().toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  public static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
