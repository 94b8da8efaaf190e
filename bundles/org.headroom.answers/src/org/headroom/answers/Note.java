package org.headroom.answers;

/** Whole sentences, and how worrying they are. */
public record Note(Tone tone, String text) {}
