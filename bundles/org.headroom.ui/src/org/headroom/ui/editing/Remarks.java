package org.headroom.ui.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.headroom.diagram.Emphasis.Mark;
import org.headroom.model.validation.Finding;

/** The findings and missed targets of a model, by element, errors first. */
public final class Remarks {
  /** Before the first validation. */
  public static final Remarks NONE = new Remarks(List.of());

  /** One thing to say about an element; the feature's name is empty if it concerns all of it. */
  public record Remark(EObject element, String feature, Mark mark, String message) {}

  private final List<Remark> all = new ArrayList<>();
  private final Map<EObject, List<Remark>> byElement = new IdentityHashMap<>();

  Remarks(List<Finding> findings) {
    findings.stream().filter(Finding::isError).forEach(finding -> add(finding, Mark.ERROR));
    findings.stream()
        .filter(finding -> !finding.isError())
        .forEach(finding -> add(finding, Mark.WARNING));
  }

  /** Every remark. */
  public List<Remark> all() {
    return Collections.unmodifiableList(all);
  }

  /** The remarks on one element. */
  public List<Remark> on(Object element) {
    return byElement.getOrDefault(element, List.of());
  }

  /** The gravest mark of an element. */
  public Optional<Mark> mark(Object element) {
    return on(element).stream().findFirst().map(Remark::mark);
  }

  /** The remarks on one element, a line each. */
  public String text(Object element) {
    return on(element).stream().map(Remark::message).collect(Collectors.joining("\n"));
  }

  private void add(Finding finding, Mark mark) {
    String feature = finding.feature().map(EStructuralFeature::getName).orElse("");
    add(new Remark(finding.element(), feature, mark, finding.message()));
  }

  private void add(Remark remark) {
    all.add(remark);
    byElement.computeIfAbsent(remark.element(), unused -> new ArrayList<>(1)).add(remark);
  }
}
