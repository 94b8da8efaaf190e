package org.headroom.ui.results.parts;

import java.util.List;
import java.util.Optional;

/**
 * What a {@link Banner} says.
 *
 * @param tone how worrying it is
 * @param text whole sentences
 * @param offer what the user can do about it
 */
public record Notice(Tone tone, String text, Optional<Offer> offer) {
  /** Hides the banner. */
  public static final Notice NONE = plain("");

  /** For a view with nothing to follow. */
  public static final Notice NO_MODEL = plain("Open a .headroom model to see its results here.");

  /** A link beside the text. */
  public record Offer(String label, Runnable action) {}

  /** With no icon and no link. */
  public static Notice plain(String text) {
    return of(Tone.PLAIN, text);
  }

  /** With a warning sign. */
  public static Notice warning(String text) {
    return of(Tone.WARNING, text);
  }

  /** With an error sign. */
  public static Notice error(String text) {
    return of(Tone.ERROR, text);
  }

  /** With no link. */
  public static Notice of(Tone tone, String text) {
    return new Notice(tone, text, Optional.empty());
  }

  /** The same with a link. */
  public Notice offering(String label, Runnable action) {
    return new Notice(tone, text, Optional.of(new Offer(label, action)));
  }

  /** The same followed by more sentences. */
  public Notice and(List<String> sentences) {
    return new Notice(tone, (text + " " + String.join(" ", sentences)).strip(), offer);
  }
}
