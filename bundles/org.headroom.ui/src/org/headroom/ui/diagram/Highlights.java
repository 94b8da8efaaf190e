package org.headroom.ui.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.headroom.answers.Tone;
import org.headroom.core.Route;
import org.headroom.core.support.Units;
import org.headroom.diagram.DiagramResults;
import org.headroom.diagram.Emphasis;
import org.headroom.diagram.Sketch;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.model.validation.Finding;
import org.headroom.presentation.Diagram;
import org.headroom.presentation.Labels;
import org.headroom.presentation.ShownWhatIf;
import org.headroom.ui.editing.Findings;
import org.headroom.ui.editing.OpenModel;
import org.headroom.workspace.CompiledModel;

/** Works out what stands out on the diagram, and what to say about the element under the mouse. */
record Highlights(OpenModel model, Diagram diagram, DiagramResults results) {
  private static final int MOST_LINES = 6;

  /** The routes of more groups than this tell nothing, and are slow to gather. */
  private static final int MOST_ROUTES = 1000;

  Emphasis emphasis() {
    Set<Integer> vertices = new HashSet<>();
    Set<Integer> links = new HashSet<>();
    Set<Integer> route = new HashSet<>();
    for (EObject element : model.selection()) {
      (element instanceof Link ? links : vertices).add(diagram.position(element));
      if (element instanceof Traffic traffic && model.selection().size() <= MOST_ROUTES) {
        route(traffic).forEach(link -> route.add(diagram.position(link)));
      }
    }
    Map<Integer, Tone> vertexMarks = new HashMap<>();
    Map<Integer, Tone> linkMarks = new HashMap<>();
    for (Finding finding : findings().all()) {
      // Errors come first, and so win.
      (finding.element() instanceof Link ? linkMarks : vertexMarks)
          .putIfAbsent(diagram.position(finding.element()), Findings.tone(finding));
    }
    for (Set<Integer> positions :
        List.of(vertices, links, route, vertexMarks.keySet(), linkMarks.keySet())) {
      positions.remove(Sketch.NONE);
    }
    return new Emphasis(vertices, links, route, vertexMarks, linkMarks);
  }

  /** Names, figures and findings, a line each. */
  String describe(List<? extends EObject> elements) {
    List<String> lines = new ArrayList<>();
    for (EObject element : elements.subList(0, Math.min(MOST_LINES, elements.size()))) {
      lines.add(element instanceof Node node ? Labels.site(node) : line(element));
      findings().on(element).forEach(finding -> lines.add(finding.message()));
      if (element instanceof Node node) {
        results
            .site(Labels.id(node))
            .filter(speed -> !model.isStale())
            .ifPresent(speed -> lines.add(speed.sentence()));
        findings().all().stream()
            .filter(
                finding ->
                    finding.element() instanceof Traffic
                        && diagram.position(finding.element()) == diagram.position(node))
            .limit(MOST_LINES)
            .forEach(finding -> lines.add(finding.message()));
      }
    }
    return String.join("\n", lines);
  }

  /** Findings are today's, and say nothing of a failure, a plan or one hour. */
  private Findings findings() {
    return results.title().isEmpty() || model.isStale() ? model.findings() : Findings.NONE;
  }

  private String line(EObject element) {
    String line = Labels.name(element) + ": " + Labels.detail(element);
    if (element instanceof Link link && !model.isStale()) {
      String word = link.isSector() ? ", airtime " : ", load ";
      return line
          + results.link(Labels.id(link)).map(seen -> word + Units.percent(seen.load())).orElse("");
    }
    return line;
  }

  /** Shortest paths are known from the last analysis, and are shown only while it is current. */
  private List<Link> route(Traffic traffic) {
    if (!traffic.getRoute().isEmpty()
        || model.isStale()
        || ShownWhatIf.of(model.network()).get().isPresent()
        || model.solved().isEmpty()) {
      return traffic.getRoute();
    }
    CompiledModel compiled = model.solved().get().model();
    OptionalInt position = compiled.positionOf(traffic);
    if (position.isEmpty()) {
      return List.of();
    }
    Route route = compiled.problem().classes().get(position.getAsInt()).route();
    return route.links().mapToObj(compiled.links()::get).toList();
  }
}
