package org.headroom.ui.editing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.headroom.answers.Tone;
import org.headroom.model.validation.Finding;

/** The findings and missed targets of a model, by element, errors first. */
public final class Findings {
  /** Before the first validation. */
  public static final Findings NONE = new Findings(List.of());

  private final List<Finding> all;
  private final Map<EObject, List<Finding>> byElement;

  /** Sorts and indexes them. */
  public Findings(List<Finding> findings) {
    all = findings.stream().sorted(Comparator.comparing(finding -> !finding.isError())).toList();
    byElement = all.stream().collect(Collectors.groupingBy(Finding::element));
  }

  /** Bad for an error, and doubtful for a warning. */
  public static Tone tone(Finding finding) {
    return finding.isError() ? Tone.BAD : Tone.DOUBTFUL;
  }

  /** Every finding. */
  public List<Finding> all() {
    return Collections.unmodifiableList(all);
  }

  /** The findings on one element. */
  public List<Finding> on(EObject element) {
    return byElement.getOrDefault(element, List.of());
  }

  /** The tone of an element's gravest finding; plain if it has none. */
  public Tone tone(EObject element) {
    return on(element).isEmpty() ? Tone.PLAIN : tone(on(element).get(0));
  }

  /** The messages on one element. */
  public String text(EObject element, String separator) {
    return on(element).stream().map(Finding::message).collect(Collectors.joining(separator));
  }
}
