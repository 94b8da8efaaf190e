package org.headroom.design;

import java.io.StringReader;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.ecore.EClass;
import org.headroom.model.network.NetworkPackage;
import org.headroom.presentation.sheet.ModelTable;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/**
 * Looks up every class, feature, service and icon that a description names. Sirius shows a blank
 * for a misspelt one. Expressions must keep to chains of service calls, which this can check.
 */
final class NameCheck {
  private static final String CALL = "\\.(\\w+)\\(([^()]*)\\)";
  private static final Pattern CHAIN = Pattern.compile("aql:(\\w+)((?:" + CALL + ")*)");
  private static final Set<String> KNOWN_TO_SIRIUS =
      Set.of("self", "false", "true", "arg0", "preSource", "preTarget");

  private final Map<String, Method> services = new HashMap<>();
  private final Set<String> called = new HashSet<>();
  private final List<String> problems = new ArrayList<>();

  private NameCheck() {}

  static List<String> problems(String description) throws Exception {
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(description)))
            .getDocumentElement();
    NameCheck check = new NameCheck();
    descendants(root, "ownedJavaExtensions")
        .forEach(extension -> check.addServices(extension.getAttribute("qualifiedClassName")));
    for (Element element : descendants(root, "*")) {
      NamedNodeMap attributes = element.getAttributes();
      for (int i = 0; i < attributes.getLength(); i++) {
        check.attribute(
            element, attributes.item(i).getNodeName(), attributes.item(i).getNodeValue());
      }
    }
    check
        .services
        .keySet()
        .forEach(name -> check.require(check.called.contains(name), "no call of " + name));
    return check.problems;
  }

  private void addServices(String className) {
    try {
      Class<?> type = Class.forName(className);
      type.getConstructor();
      for (Method method : type.getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers())) {
          require(services.put(method.getName(), method) == null, "two of " + method.getName());
        }
      }
    } catch (ReflectiveOperationException e) {
      problems.add("no service class " + className);
    }
  }

  private void attribute(Element owner, String name, String value) {
    if (name.equals("domainClass") || name.equals("targetClass")) {
      require(type(value) != null, "no class " + value);
    } else if (name.equals("featureName") && !value.equals("*")) {
      Element table = (Element) owner.getParentNode();
      feature(descendants(table, "ownedLineMappings").get(0), value);
    } else if (name.equals("iconPath")) {
      require(Files.isRegularFile(Path.of(".." + value)), "no icon " + value);
    } else if (value.startsWith("feature:")) {
      // Candidates are found from the container; the ends of an edge from its own element.
      boolean candidates = name.equals("semanticCandidatesExpression");
      feature(
          candidates ? (Element) owner.getParentNode() : owner,
          value.substring("feature:".length()));
    } else if (value.startsWith("aql:'/")) {
      attribute(owner, "iconPath", value.substring("aql:'".length(), value.length() - 1));
    } else if (value.startsWith("aql:'")) {
      // A customisation gives an expression that is evaluated later.
      attribute(owner, name, value.substring("aql:'".length(), value.length() - 1));
    } else if (value.startsWith("service:")) {
      expression(owner, "aql:self." + value.substring("service:".length()) + "()");
    } else if (value.startsWith("aql:")) {
      expression(owner, value);
    } else {
      require(!value.matches("\\w+:\\w+\\..*"), "no such language in " + value);
    }
  }

  private void feature(Element context, String name) {
    Element mapping = context;
    while (!mapping.hasAttribute("domainClass")) {
      mapping = (Element) mapping.getParentNode();
    }
    EClass type = type(mapping.getAttribute("domainClass"));
    require(type != null && type.getEStructuralFeature(name) != null, "no feature " + name);
  }

  private void expression(Element owner, String text) {
    Matcher chain = CHAIN.matcher(text);
    if (!chain.matches()) {
      problems.add("not a chain of service calls: " + text);
      return;
    }
    variable(owner, chain.group(1));
    Matcher call = Pattern.compile(CALL).matcher(chain.group(2));
    while (call.find()) {
      List<String> arguments =
          call.group(2).isEmpty() ? List.of() : List.of(call.group(2).split(", "));
      Method service = services.get(call.group(1));
      require(
          service != null && service.getParameterCount() == arguments.size() + 1,
          "no service " + call.group());
      called.add(call.group(1));
      for (String argument : arguments) {
        if (argument.startsWith("'")) {
          literal(argument.replace("'", ""));
        } else {
          variable(owner, argument);
        }
      }
    }
  }

  /** Services take the name of a class, or of a column of the tables. */
  private void literal(String name) {
    boolean isField =
        Arrays.stream(ModelTable.values())
            .flatMap(table -> table.fields().stream())
            .anyMatch(field -> field.featureName().equals(name));
    boolean isResult =
        Arrays.stream(ResultColumn.values()).anyMatch(each -> each.name().equals(name));
    require(isField || isResult || type("network::" + name) != null, "no class or feature " + name);
  }

  private void variable(Element owner, String name) {
    Element tool = owner;
    while (tool.getTagName().matches("firstModelOperations?|initialOperation")) {
      tool = (Element) tool.getParentNode();
    }
    boolean declared =
        descendants(tool, "*").stream().anyMatch(child -> child.getAttribute("name").equals(name));
    require(declared || KNOWN_TO_SIRIUS.contains(name), "no variable " + name);
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      problems.add(otherwise);
    }
  }

  private static EClass type(String qualifiedName) {
    String[] parts = qualifiedName.split("::");
    return parts[0].equals(NetworkPackage.eNAME)
            && NetworkPackage.eINSTANCE.getEClassifier(parts[parts.length - 1])
                instanceof EClass type
        ? type
        : null;
  }

  private static List<Element> descendants(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
