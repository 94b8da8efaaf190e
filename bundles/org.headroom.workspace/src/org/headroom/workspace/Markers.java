package org.headroom.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.headroom.core.support.Units;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Finding;
import org.headroom.model.validation.Severity;

/** Findings as problem markers, and the way back from a marker to its element. */
public final class Markers {
  /** The marker type. */
  public static final String TYPE = Activator.ID + ".problem";

  /** The attribute that names the rule. */
  public static final String RULE = "rule";

  /** The attribute that names the feature at fault, where there is one. */
  public static final String FEATURE = "feature";

  /** The attribute that holds the label of the obvious fix, where there is one. */
  public static final String FIX = "fix";

  /** The rule of a class that misses a target, or may. */
  public static final String MISSED_TARGET = "missed-target";

  /** The rule of a file that is too broken to load. */
  public static final String UNREADABLE = "unreadable";

  /** The rule of a valid model whose targets could not be checked. */
  static final String NOT_ANALYSED = "not-analysed";

  private static final String ELEMENT_ID = "elementId";

  /** Its position among the network's contents, for an element whose id is missing or shared. */
  private static final String ELEMENT_PLACE = "elementPlace";

  /** Nobody reads more, and a marker for each of 100,000 classes would slow every save. */
  private static final int MOST_PER_RULE = 200;

  /** The workspace refuses an attribute of more than 65,535 bytes. */
  private static final int LONGEST_TEXT = 2000;

  private final List<Map<String, Object>> attributes = new ArrayList<>();

  Markers() {}

  /** The element that a marker is about, in a model that may have been edited since. */
  public static Optional<EObject> element(IMarker marker, Network network) {
    String id = marker.getAttribute(ELEMENT_ID, "");
    int place = marker.getAttribute(ELEMENT_PLACE, -1);
    List<EObject> contents = List.copyOf(network.eContents());
    if (place >= 0 && place < contents.size() && idOf(contents.get(place)).equals(id)) {
      return Optional.of(contents.get(place));
    }
    if (id.isEmpty()) {
      return place < 0 ? Optional.of(network) : Optional.empty();
    }
    return contents.stream().filter(element -> idOf(element).equals(id)).findFirst();
  }

  /** Adds the findings on a model. */
  Markers add(Network network, List<Finding> findings) {
    Map<EObject, Integer> places = new HashMap<>();
    network.eContents().forEach(element -> places.put(element, places.size()));
    Map<String, List<Finding>> byRule =
        findings.stream()
            .collect(Collectors.groupingBy(Finding::rule, LinkedHashMap::new, Collectors.toList()));
    for (List<Finding> alike : byRule.values()) {
      alike.stream().limit(MOST_PER_RULE).forEach(finding -> add(finding, places));
      if (alike.size() > MOST_PER_RULE) {
        Finding next = alike.get(MOST_PER_RULE);
        String more = Units.count(alike.size() - MOST_PER_RULE);
        add(next.severity(), next.rule(), next.line(), more + " more like this: " + next.message());
      }
    }
    return this;
  }

  /** Adds a problem of the whole file, or of a line if that is above 0. */
  Markers add(Severity severity, String rule, int line, String message) {
    attributes.add(describe(severity, rule, line, message));
    return this;
  }

  /** Puts these in place of the file's markers. */
  void replaceOn(IFile file) throws CoreException {
    file.deleteMarkers(TYPE, true, IResource.DEPTH_ZERO);
    for (Map<String, Object> marker : attributes) {
      file.createMarker(TYPE, marker);
    }
  }

  private void add(Finding finding, Map<EObject, Integer> places) {
    Map<String, Object> marker =
        describe(finding.severity(), finding.rule(), finding.line(), finding.message());
    marker.put(ELEMENT_PLACE, places.getOrDefault(finding.element(), -1));
    marker.put(ELEMENT_ID, idOf(finding.element()));
    finding.feature().ifPresent(feature -> marker.put(FEATURE, feature.getName()));
    finding.fix().ifPresent(fix -> marker.put(FIX, shortened(fix.label())));
    attributes.add(marker);
  }

  private static Map<String, Object> describe(
      Severity severity, String rule, int line, String message) {
    Map<String, Object> marker = new HashMap<>();
    marker.put(
        IMarker.SEVERITY,
        severity == Severity.ERROR ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
    marker.put(IMarker.MESSAGE, shortened(message));
    marker.put(RULE, rule);
    if (line > 0) {
      marker.put(IMarker.LINE_NUMBER, line);
    }
    return marker;
  }

  private static String idOf(EObject element) {
    return element instanceof Element named && named.getId() != null
        ? shortened(named.getId())
        : "";
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }
}
