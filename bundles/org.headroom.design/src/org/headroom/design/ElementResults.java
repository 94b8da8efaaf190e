package org.headroom.design;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.headroom.answers.Estimate;
import org.headroom.answers.Subject;
import org.headroom.answers.Table;
import org.headroom.answers.Words;
import org.headroom.answers.questions.GroupTable;
import org.headroom.answers.questions.LinkTable;
import org.headroom.answers.questions.SimulatedValues;
import org.headroom.core.LinkResult;
import org.headroom.core.Verdict;
import org.headroom.diagram.Band;
import org.headroom.diagram.Colouring;
import org.headroom.diagram.DiagramResults;
import org.headroom.diagram.Palette;
import org.headroom.diagram.Shading;
import org.headroom.diagram.SiteSpeed;
import org.headroom.diagram.WhatIf;
import org.headroom.model.network.Element;
import org.headroom.model.network.Link;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.planning.Assessment;
import org.headroom.planning.GroupOutcome;
import org.headroom.presentation.Labels;
import org.headroom.presentation.sheet.ModelTable;
import org.headroom.workspace.Solved;

/**
 * One analysis, looked up by element. The diagram's words and colours are those of the what-if, if
 * there is one; cells are always those of the model as it is.
 */
final class ElementResults {
  private record Row(Table table, int number, int tint) {
    /** An answer may leave out a column that would be empty. */
    String text(String title) {
      return table.allColumns().stream()
          .filter(column -> column.title().equals(title))
          .map(column -> column.text().apply(number))
          .findFirst()
          .orElse("");
    }
  }

  /** Before the first analysis, and in place of results that are out of date. */
  static final ElementResults NONE = new ElementResults();

  /** Pale enough for dark text on it. */
  private static final double TINT = 0.65;

  private final Solved solved;
  private final Optional<WhatIf> whatIf;
  private final DiagramResults drawn;
  private final Map<String, GroupOutcome> groups = new HashMap<>();
  private final Map<EObject, Row> rows = new HashMap<>();
  private final Set<EObject> unsafeWays = new HashSet<>();

  private ElementResults() {
    solved = null;
    whatIf = Optional.empty();
    drawn = DiagramResults.NONE;
  }

  ElementResults(Solved solved, Optional<WhatIf> whatIf) {
    this.solved = solved;
    this.whatIf = whatIf;
    drawn =
        whatIf
            .map(other -> DiagramResults.of(solved.model().study(), other))
            .orElseGet(() -> DiagramResults.of(solved.model().study(), solved.state()));
    Assessment state =
        whatIf.map(other -> Assessment.of(other.problem(), other.result())).orElse(solved.state());
    for (int group = 0; group < state.verdicts().size(); group++) {
      groups.put(state.problem().classes().get(group).id(), state.group(group));
    }
    Assessment today = solved.state();
    index(GroupTable.of(today, SimulatedValues.NONE), group -> Palette.fill(solved.verdict(group)));
    index(
        LinkTable.of(today, SimulatedValues.NONE),
        link -> Palette.faded(Colouring.LOAD.band(today.linkResult(link)).rgb(), TINT));
    for (int group : today.unsafeClasses()) {
      today
          .traffic(group)
          .route()
          .links()
          .mapToObj(solved.model().links()::get)
          .forEach(link -> Collections.addAll(unsafeWays, link, link.getFrom(), link.getTo()));
    }
  }

  /** Whether it was made of these very objects; comparing them would read every result. */
  boolean isOf(Solved analysis, Optional<WhatIf> other) {
    return solved == analysis && whatIf.orElse(null) == other.orElse(null);
  }

  Shading shading(Colouring colouring) {
    return new Shading(colouring, drawn, false);
  }

  /** Whether it is a group that is not known to be safe, or a link or site on the way of one. */
  boolean concernsMissedTarget(Element element) {
    if (this == NONE) {
      return true;
    }
    return element instanceof Traffic group
        ? solved.verdict(group).filter(Verdict::isSafe).isEmpty()
        : DiagramServices.shownWith(element).stream().anyMatch(unsafeWays::contains);
  }

  /** The colour of a site's outline or a group's text by verdict, or of a link by blame. */
  int ink(EObject element) {
    if (element instanceof Link) {
      return band(element, Colouring.SPEED).rgb();
    }
    return element instanceof Node
        ? verdict(element).map(Palette::ink).orElse(Palette.OUTLINE)
        : verdict(element).filter(each -> !each.isSafe()).map(Palette::ink).orElse(Palette.INK);
  }

  /** The background of a site, or of the main results in a table's line. */
  int tint(EObject element) {
    if (element instanceof Node) {
      return verdict(element).map(Palette::fill).orElse(Palette.SITE);
    }
    return rows.containsKey(element) ? rows.get(element).tint() : Palette.SITE;
  }

  /** The verdict of a group, or the worst at a site. */
  private Optional<Verdict> verdict(EObject element) {
    if (element instanceof Traffic group) {
      return isCutOff(group)
          ? Optional.of(Verdict.UNSTABLE)
          : Optional.ofNullable(groups.get(group.getId())).map(GroupOutcome::verdict);
    }
    return element instanceof Node site
        ? drawn.site(site.getId()).map(SiteSpeed::verdict)
        : Optional.empty();
  }

  /** The band of the worse direction, among those that a link's shape shows. */
  Band band(EObject link, Colouring colouring) {
    return shading(colouring).worse(ids(link)).map(shading(colouring)::band).orElse(Band.UNKNOWN);
  }

  boolean isDown(EObject link) {
    return ids(link).stream().anyMatch(drawn::isDown);
  }

  /** What follows an element's own label on the diagram. */
  String caption(Element element, Colouring colouring) {
    if (element instanceof Link link) {
      return caption(link, colouring);
    }
    return element instanceof Traffic group
        ? caption(group)
        : drawn.site(element.getId()).map(speed -> "\n" + speed.text()).orElse("");
  }

  /** An element's cell. A sector has its airtime for a load. */
  String text(EObject element, ResultColumn column) {
    Row row = rows.get(element);
    if (row == null) {
      return "";
    }
    return column == ResultColumn.LOAD && ((Link) element).isSector()
        ? row.text("Airtime") + " airtime"
        : row.text(column.title());
  }

  /** All that an element gets, a line for each result. */
  String summary(EObject element) {
    if (element instanceof Node site) {
      return drawn
          .site(site.getId())
          .filter(speed -> whatIf.isEmpty())
          .map(SiteSpeed::sentence)
          .orElse("");
    }
    return ResultColumn.of(ModelTable.of(element.eClass())).stream()
        .filter(column -> !text(element, column).isEmpty())
        .map(column -> column.title() + ": " + text(element, column))
        .collect(Collectors.joining("\n"));
  }

  private String caption(Link link, Colouring colouring) {
    if (isDown(link)) {
      return "\ndown";
    }
    String upgrade =
        ids(link).stream()
            .flatMap(id -> drawn.newCapacity(id).stream())
            .findFirst()
            .map("\n→ "::concat)
            .orElse("");
    LinkResult result = shading(colouring).worse(ids(link)).orElse(null);
    if (result == null) {
      return upgrade;
    }
    boolean sector =
        DiagramServices.drawnWith(link).stream()
            .anyMatch(one -> one.isSector() && Labels.id(one).equals(result.id()));
    return sector || shading(colouring).band(result) != Band.UNKNOWN
        ? upgrade + (sector ? "\nairtime " : "\nload ") + Colouring.LOAD.caption(result)
        : upgrade;
  }

  /** A site gives the speed of its worst-off group; a link's box has no such line. */
  private String caption(Traffic group) {
    GroupOutcome outcome = groups.get(group.getId());
    if (outcome == null) {
      return isCutOff(group) ? " · cut off" : "";
    }
    String speed =
        DiagramServices.boxOf(group) instanceof Link && outcome.result().stable()
            ? " · gets " + Estimate.speed(outcome.traffic(), outcome.result()).brief()
            : "";
    return speed + (outcome.verdict().isSafe() ? "" : " · " + Words.verdict(outcome.verdict()));
  }

  private boolean isCutOff(Traffic group) {
    return whatIf.map(WhatIf::cutOffGroups).orElse(Set.of()).contains(Labels.id(group));
  }

  /** The links that an element's shape shows. */
  private static List<String> ids(EObject element) {
    return element instanceof Link link
        ? DiagramServices.drawnWith(link).stream().map(Labels::id).toList()
        : List.of();
  }

  private void index(Table table, IntUnaryOperator tint) {
    for (int row = 0; row < table.rows(); row++) {
      Subject subject = table.subjects().apply(row).get(0);
      rows.put(
          solved.model().element(subject),
          new Row(table, row, tint.applyAsInt(subject.position())));
    }
  }
}
