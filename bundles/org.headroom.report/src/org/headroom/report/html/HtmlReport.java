package org.headroom.report.html;

import java.util.List;
import java.util.stream.IntStream;
import org.headroom.answers.Answer;
import org.headroom.answers.questions.Review;
import org.headroom.answers.questions.Summary;
import org.headroom.diagram.Colouring;
import org.headroom.diagram.DiagramResults;
import org.headroom.diagram.NetworkPicture;

/** The report for a manager: a summary with the picture of the network, then each answer. */
public final class HtmlReport {

  private HtmlReport() {}

  /** The whole page, to be saved as UTF-8. Its length hardly depends on the size of the model. */
  public static String of(Review review) {
    Summary summary = review.summary();
    HtmlRenderer page = new HtmlRenderer("Capacity report", review.name());
    page.element("p", "note", review.size());
    page.element("p", "caution doubtful", summary.caution());
    page.open("div", "verdict " + HtmlRenderer.style(summary.headline().tone()));
    page.element("strong", "", summary.headline().text());
    page.element("p", "", summary.detail());
    page.close("div");
    page.open("div", "tiles");
    for (Summary.KeyFigure figure : summary.figures()) {
      page.open("div", "");
      page.element("span", "", figure.title());
      page.element("strong", "", figure.figure());
      page.element("span", "", figure.detail());
      page.close("div");
    }
    page.close("div");
    if (!review.study().problem().links().isEmpty()) {
      page.figure(
          NetworkPicture.svg(
              review.study(), DiagramResults.of(review.study(), review.today()), Colouring.SPEED),
          "Each site shows the speed and the verdict of its worst served group. The links that hold users back stand out.");
    }
    List<Answer> sections = review.sections();
    IntStream.range(0, sections.size())
        .forEach(k -> page.write(sections.get(k), k == sections.size() - 1));
    return page.finish();
  }
}
