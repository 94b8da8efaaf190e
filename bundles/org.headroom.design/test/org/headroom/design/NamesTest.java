package org.headroom.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.headroom.diagram.Palette;
import org.headroom.model.attributes.Attribute;
import org.headroom.presentation.sheet.ModelTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  @Test
  void allThatTheDescriptionNamesExists() throws Exception {
    assertEquals(List.of(), NameCheck.problems(Description.text()));
  }

  @Test
  void theFixedColoursAreThoseOfTheBuiltInDiagram() throws Exception {
    Map<String, Integer> expected =
        Map.of(
            "ink",
            Palette.INK,
            "outline",
            Palette.OUTLINE,
            "site",
            Palette.SITE,
            "paper",
            Palette.PAPER,
            "error",
            Palette.ERROR);
    Map<String, Integer> found = new HashMap<>();
    Matcher colour =
        Pattern.compile("red=\"(\\d+)\" green=\"(\\d+)\" blue=\"(\\d+)\" name=\"(\\w+)\"")
            .matcher(Description.text());
    while (colour.find()) {
      for (int channel = 1; channel <= 3; channel++) {
        found.merge(
            colour.group(4),
            Integer.valueOf(colour.group(channel)),
            (high, low) -> high << 8 | low);
      }
    }
    assertEquals(expected, found);
  }

  @Test
  void everyDeclaredAttributeHasAColumnUnderItsLabel() throws Exception {
    String description = Description.text();
    for (ModelTable table : ModelTable.values()) {
      int start = description.indexOf("label=\"" + table.title() + "\" titleExpression");
      String part = description.substring(start, description.indexOf("</ownedRepres", start));
      for (EClass kind : table.kinds()) {
        for (Attribute attribute : Attribute.of(kind)) {
          String column = "name=\"%s\" headerLabelExpression=\"%s\"";
          assertEquals(
              !attribute.name().matches("[xy]"),
              part.contains(column.formatted(attribute.name(), attribute.label())),
              attribute.name());
        }
      }
    }
  }

  @Test
  void pluginXmlNamesClassesThatExistAndMapsTheDescriptionToItsHandler() throws Exception {
    String plugin = Files.readString(Path.of("plugin.xml"));
    String handler = Files.readString(Path.of("description/handler.xml"));
    List<MatchResult> classes =
        Pattern.compile("(?:class|provider)=\"org\\.headroom\\.design\\.(\\w+)\"")
            .matcher(plugin + handler)
            .results()
            .toList();
    assertTrue(classes.size() > 5);
    for (MatchResult name : classes) {
      assertTrue(Files.exists(Path.of("src/org/headroom/design", name.group(1) + ".java")));
    }
    String protocol = handler.replaceAll("(?s).*protocol\" value=\"([^\"]+).*", "$1");
    assertTrue(
        plugin.contains(ViewpointRegistration.DESCRIPTION + "\" target=\"" + protocol + ":"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          network::Node            | network::Nod             | no class network::Nod
          feature:nodes            | feature:sites            | no feature sites
          feature:from             | feature:links            | no feature links
          featureName="label"      | featureName="count"      | no feature count
          self.drawnLinks()        | self.drawnLink()         | no service .drawnLink()
          self.drawnLinks()        | self.links               | not a chain of service calls: aql:self.links
          service:resultLabel      | service:resultlabel      | no service .resultlabel()
          source.connect(target)   | source.connect()         | no service .connect()
          source.connect(target)   | source.connect(traget)   | no variable traget
          aql:self.isDown()        | aq:self.isDown()         | no such language in aq:self.isDown()
          service:loadRed          | service:loadRead         | no service .loadRead()
          text('capacity')         | text('capacty')          | no class or feature capacty
          result('SPEED')          | result('SPED')           | no class or feature SPED
          sector.png               | sectors.png              | no icon
          attach('Flows')          | attach('Flow')           | no class or feature Flow
          design.EditServices      | design.EditService       | no service class org.headroom.design.EditService
          obj16/Node.gif           | obj16/Site.gif           | no icon
          self.analyse()           | self.label()             | no call of analyse
          """)
  void aMisspellingIsFound(String right, String wrong, String problem) throws Exception {
    List<String> problems = NameCheck.problems(Description.misspelt(right, wrong));
    assertTrue(problems.stream().anyMatch(found -> found.startsWith(problem)), problems.toString());
  }
}
