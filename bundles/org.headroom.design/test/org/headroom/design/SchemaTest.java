package org.headroom.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.headroom.model.network.NetworkPackage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loads the description against Sirius's metamodels, which are not part of this repository. */
class SchemaTest {
  private static final Path SCHEMA = Path.of("../../../shared/sirius/schema");
  private static final List<String> METAMODELS =
      List.of(
          "org.eclipse.sirius.model/model/viewpoint.ecore",
          "org.eclipse.sirius.diagram.model/model/diagram.ecore",
          "org.eclipse.sirius.table.model/model/table.ecore");

  private final ResourceSet resources = new ResourceSetImpl();

  @BeforeEach
  void loadSchema() throws IOException {
    assumeTrue(Files.isDirectory(SCHEMA), "skipped: Sirius's metamodels are not at " + SCHEMA);
    Path schema = SCHEMA.toRealPath();
    EPackage.Registry packages = resources.getPackageRegistry();
    String ecore = "org.eclipse.emf.ecore/model/Ecore.ecore";
    packages.put("platform:/plugin/" + ecore, EcorePackage.eINSTANCE);
    packages.put(uri(schema.resolve(ecore)).toString(), EcorePackage.eINSTANCE);
    packages.put(NetworkPackage.eNS_URI, NetworkPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("ecore", new EcoreResourceFactoryImpl());
    for (String metamodel : METAMODELS) {
      resources
          .getResource(uri(schema.resolve(metamodel)), true)
          .getAllContents()
          .forEachRemaining(this::adopt);
    }
  }

  @Test
  void theDescriptionConforms() throws IOException {
    assertEquals(List.of(), problems(Description.text()));
  }

  /** Users' .aird files refer to parts of the description by name, so names must stay. */
  @Test
  void whatTheExampleRefersToExists() throws IOException {
    Resource description = load(Description.text());
    Resource model = new Valley().network.eResource();
    List<MatchResult> references =
        Pattern.compile("href=\"[^\"#]*\\.(odesign|headroom)#([^\"]*)\"")
            .matcher(Files.readString(Valley.PROJECT.resolve("representations.aird")))
            .results()
            .toList();
    assertTrue(references.size() > 100);
    for (MatchResult reference : references) {
      Resource target = reference.group(1).equals("odesign") ? description : model;
      assertNotNull(target.getEObject(reference.group(2)), reference.group());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "modelFileExtension=, modelFileExtention=, modelFileExtention",
    "style:SquareDescription, style:SqareDescription, SqareDescription",
    "RECONNECT_SOURCE, RECONNECT_START, RECONNECT_START",
    "@entries[name='outline'], @entries[name='outlines'], outlines",
    "' domainClass=\"network::Node\"', '', domainClass"
  })
  void aMisspellingIsFound(String right, String wrong, String named) throws IOException {
    List<String> problems = problems(Description.misspelt(right, wrong));
    assertTrue(problems.toString().contains(named), problems.toString());
  }

  private void adopt(Object part) {
    if (part instanceof EPackage metamodel) {
      resources.getPackageRegistry().put(metamodel.getNsURI(), metamodel);
    } else if (part instanceof EClass type) {
      type.setInstanceClassName(null);
    } else if (part instanceof EStructuralFeature feature
        && (feature.isDerived() || feature.isTransient())) {
      // Only Sirius's own code can compute these.
      feature.setLowerBound(0);
    }
  }

  private Resource load(String text) throws IOException {
    Resource resource = new XMIResourceImpl(URI.createURI("headroom.odesign"));
    resources.getResources().add(resource);
    resource.load(new URIConverter.ReadableInputStream(text, "UTF-8"), Map.of());
    return resource;
  }

  private List<String> problems(String text) {
    Resource resource;
    try {
      resource = load(text);
    } catch (IOException e) {
      return List.of(e.getMessage());
    }
    List<String> problems = new ArrayList<>();
    EcoreUtil.UnresolvedProxyCrossReferencer.find(resource).keySet().stream()
        .map(proxy -> "unresolved " + EcoreUtil.getURI(proxy))
        .forEach(problems::add);
    resource
        .getAllContents()
        .forEachRemaining(
            object ->
                object.eClass().getEAllStructuralFeatures().stream()
                    .filter(feature -> mustBeWritten(feature) && !object.eIsSet(feature))
                    .forEach(
                        feature ->
                            problems.add(
                                object.eClass().getName() + " lacks " + feature.getName())));
    return problems;
  }

  /** Sirius fills in an absent colour by itself, and an attribute that has a default. */
  private static boolean mustBeWritten(EStructuralFeature feature) {
    return feature.isRequired()
        && (feature instanceof EAttribute && feature.getDefaultValue() == null
            || feature instanceof EReference && !feature.getEType().getName().contains("Color"));
  }

  private static URI uri(Path file) {
    return URI.createFileURI(file.toString());
  }
}
