package org.headroom.report.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.headroom.answers.chart.Axis;
import org.headroom.answers.chart.Chart;
import org.headroom.answers.chart.Mark;
import org.headroom.answers.chart.Point;
import org.headroom.answers.chart.Series;
import org.headroom.core.Interval;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ChartTest {
  private static final Axis LOAD = new Axis("Load", Axis.Unit.PERCENT);
  private static final Axis SPEED = new Axis("Throughput", Axis.Unit.RATE);

  private static Chart chart(String name, Point... points) {
    List<Mark> marks = List.of(Mark.atX("Today", 0.6), Mark.atY("Target", 40e6));
    return new Chart(name, "", LOAD, SPEED, List.of(Series.line(name, List.of(points))), marks);
  }

  private static List<Element> elements(Chart chart, String tag) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(ChartImage.svg(chart))))
            .getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  private static List<String> texts(Chart chart) throws Exception {
    return elements(chart, "text").stream().map(Element::getTextContent).toList();
  }

  private static List<String> paths(Chart chart, String attribute, String value) throws Exception {
    return elements(chart, "path").stream()
        .filter(path -> path.getAttribute(attribute).equals(value))
        .map(path -> path.getAttribute("d"))
        .toList();
  }

  @Test
  void axesNameTheirUnitsAndMarksTheirLines() throws Exception {
    List<String> texts = texts(chart("Fibre", new Point(0, 100e6), new Point(0.9, 10e6)));
    assertTrue(
        texts.containsAll(List.of("Load (%)", "Throughput (Mbit/s)", "Today", "Target", "100")),
        texts.toString());
  }

  @Test
  void pointsLieAtTheTicksOfTheirValues() throws Exception {
    Chart chart = chart("Fibre", new Point(0.1, 100e6), new Point(0.7, 0));
    String[] line = paths(chart, "stroke", "#0072b2").get(0).substring(1).split("[ L]");
    List<Element> texts = elements(chart, "text");
    Element seventy = texts.get(texts(chart).lastIndexOf("70"));
    Element hundred = texts.get(texts(chart).indexOf("100"));
    assertEquals(seventy.getAttribute("x"), line[2]);
    assertEquals(Double.parseDouble(hundred.getAttribute("y")), Double.parseDouble(line[1]), 5);
  }

  @Test
  void aGapBreaksTheLineAndAnIntervalNeedsNoValue() throws Exception {
    Optional<Interval> bounds = Optional.of(new Interval(1e6, 2e6));
    Chart chart =
        chart(
            "Fibre",
            new Point(0.1, 5e6),
            new Point(0.2, 4e6),
            new Point(0.3, Double.NaN, bounds),
            new Point(0.4, Double.NaN, bounds),
            new Point(0.5, 2e6),
            new Point(0.6, 1e6));
    assertEquals(3, paths(chart, "stroke", "#0072b2").size(), "two stretches and the legend");
    assertEquals(1, paths(chart, "fill-opacity", "0.18").size());
  }

  @Test
  void aLoneSeriesWithoutANameHasNoLegend() throws Exception {
    Chart chart = chart("", new Point(0.1, 5e6), new Point(0.2, 4e6));
    assertEquals(1, paths(chart, "stroke", "#0072b2").size());
  }

  @Test
  void labelsStayText() throws Exception {
    String label = "</text><script>'A' & \"B\" 100%s";
    assertTrue(texts(chart(label + "\0", new Point(0, 1))).contains(label + " "));
  }

  @Test
  void theLocaleDoesNotMatter() {
    Chart chart = chart("Fibre", new Point(0.15, 1.5e6));
    String expected = ChartImage.svg(chart);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertEquals(expected, ChartImage.svg(chart));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aChartWithoutValuesSaysSo() throws Exception {
    Chart chart = chart("Overloaded", Point.gap(1), new Point(2, Double.POSITIVE_INFINITY));
    assertTrue(texts(chart).contains("No values in this range"));
    assertFalse(ChartImage.svg(chart).contains("NaN"));
  }

  @Test
  void seriesBeyondTheLegendAreCounted() throws Exception {
    List<Series> many =
        IntStream.range(0, 200).mapToObj(i -> Series.line("site " + i, List.of())).toList();
    List<String> texts = texts(new Chart("", "", LOAD, SPEED, many, List.of()));
    long named = texts.stream().filter(text -> text.startsWith("site ")).count();
    assertTrue(texts.contains("and " + (200 - named) + " more"));
  }

  @Test
  void thePngShowsTheCurve() throws Exception {
    byte[] png = ChartImage.png(chart("Fibre", new Point(0, 100e6), new Point(0.9, 10e6)));
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    assertEquals(List.of(1440, 840), List.of(image.getWidth(), image.getHeight()));
    int[] pixels = image.getRGB(0, 0, 1440, 840, null, 0, 1440);
    assertTrue(Arrays.stream(pixels).filter(rgb -> rgb == 0xff0072b2).count() > 1000);
  }

  @Property(seed = "7", tries = 500)
  void ticksAreFewDistinctAndEncloseTheValues(
      @ForAll @DoubleRange(min = 0.01, max = 10) double low,
      @ForAll @DoubleRange(min = 1, max = 1000) double factor,
      @ForAll @IntRange(min = -40, max = 15) int exponent,
      @ForAll Axis.Unit unit,
      @ForAll boolean logarithmic) {
    Assume.that(unit != Axis.Unit.HOUR);
    double least = low * Math.pow(10, exponent);
    Scale scale =
        new Scale(
            new Axis("", unit, logarithmic), DoubleStream.of(least, least * factor), false, 8);
    List<Scale.Tick> ticks = scale.ticks();
    assertTrue(ticks.size() >= 2 && ticks.size() <= 11, ticks.toString());
    assertEquals(ticks.size(), ticks.stream().map(Scale.Tick::label).distinct().count());
    assertTrue(ticks.get(0).value() <= least * (1 + 1e-6));
    assertTrue(ticks.get(ticks.size() - 1).value() >= least * factor * (1 - 1e-6));
  }

  @Test
  void anAxisOfHoursShowsTheWholeDayWhateverItsValues() {
    Scale scale = new Scale(new Axis("", Axis.Unit.HOUR), DoubleStream.of(9, 17), false, 4);
    assertEquals(
        List.of("00:00", "06:00", "12:00", "18:00", "24:00"),
        scale.ticks().stream().map(Scale.Tick::label).toList());
  }
}
