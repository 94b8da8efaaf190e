package org.headroom.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import org.headroom.answers.Tone;

/**
 * What a {@link Banner} says.
 *
 * @param tone how worrying it is
 * @param text whole sentences
 * @param offers what the user can do about it
 */
public record Notice(Tone tone, String text, List<Offer> offers) {
  /** Hides the banner. */
  public static final Notice NONE = plain("");

  /** A link beside the text. */
  public record Offer(String label, Runnable action) {}

  /** Copies the list. */
  public Notice {
    offers = List.copyOf(offers);
  }

  /** With no icon. */
  public static Notice plain(String text) {
    return of(Tone.PLAIN, text);
  }

  /** With a warning sign. */
  public static Notice warning(String text) {
    return of(Tone.DOUBTFUL, text);
  }

  /** With an error sign. */
  public static Notice error(String text) {
    return of(Tone.BAD, text);
  }

  /** With no link. */
  public static Notice of(Tone tone, String text) {
    return new Notice(tone, text, List.of());
  }

  /** The same with one more link. */
  public Notice offering(String label, Runnable action) {
    List<Offer> more = new ArrayList<>(offers);
    more.add(new Offer(label, action));
    return new Notice(tone, text, more);
  }

  /** The same followed by more sentences. */
  public Notice and(List<String> sentences) {
    return new Notice(tone, (text + " " + String.join(" ", sentences)).strip(), offers);
  }
}
