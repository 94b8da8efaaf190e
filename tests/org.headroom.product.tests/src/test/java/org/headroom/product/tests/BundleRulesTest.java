package org.headroom.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The dependency rules of docs/architecture.md. OSGi holds the code to its manifest. */
class BundleRulesTest {
  private static final String OURS = "org.headroom.";
  private static final Path BUNDLES = Checkout.ROOT.resolve("bundles");

  /** What a bundle may use of Eclipse, as the start of bundle and package names. */
  private enum Platform {
    NONE,
    EMF("org.eclipse.emf."),
    LAYOUT("org.eclipse.elk.", "org.eclipse.emf."),
    HEADLESS("org.eclipse.emf.", "org.eclipse.core.", "org.eclipse.equinox."),
    EDITORS("org.eclipse.emf.", "org.eclipse.core.", "org.eclipse.ui"),
    ALL("org.eclipse.");

    private final List<String> prefixes;

    Platform(String... prefixes) {
      this.prefixes = List.of(prefixes);
    }
  }

  /** Nobody may use the solvers or the simulator but as services. */
  private enum Bundle {
    CORE(Platform.NONE),
    SOLVERS(Platform.NONE, CORE),
    SIMULATION(Platform.NONE, CORE),
    PLANNING(Platform.NONE, CORE),
    MODEL(Platform.EMF, CORE),
    MODEL_EDIT(Platform.HEADLESS, MODEL),
    EXCHANGE(Platform.EMF, MODEL),
    ANSWERS(Platform.NONE, PLANNING),
    CALIBRATION(Platform.EMF, EXCHANGE, ANSWERS),
    DIAGRAM(Platform.LAYOUT, ANSWERS),
    REPORT(Platform.NONE, DIAGRAM),
    CLI(Platform.HEADLESS, CALIBRATION, REPORT),
    PRESENTATION(Platform.HEADLESS, MODEL_EDIT, DIAGRAM),
    WORKSPACE(Platform.HEADLESS, MODEL_EDIT, ANSWERS),
    UI(Platform.ALL, PRESENTATION, WORKSPACE),
    DESIGN(Platform.EDITORS, UI),
    UI_RESULTS(Platform.ALL, UI, REPORT),
    UI_PLANNING(Platform.ALL, UI_RESULTS),
    UI_EXCHANGE(Platform.ALL, UI_RESULTS, CALIBRATION);

    private final Platform platform;
    private final List<Bundle> uses;

    Bundle(Platform platform, Bundle... uses) {
      this.platform = platform;
      this.uses = List.of(uses);
    }

    String id() {
      return OURS + name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    String quoted() {
      return '`' + id().substring(OURS.length()) + '`';
    }

    /** A bundle may also use what the bundles that it uses may. */
    boolean reaches(Bundle other) {
      return uses.stream().anyMatch(used -> used == other || used.reaches(other));
    }

    boolean mayUse(String name) {
      if (name.startsWith(OURS)) {
        Bundle owner = null;
        for (Bundle each : values()) {
          // A longer id comes after the one that it extends.
          owner = (name + ".").startsWith(each.id() + ".") ? each : owner;
        }
        return owner != null && reaches(owner);
      }
      return !name.startsWith("org.eclipse.")
          || platform.prefixes.stream().anyMatch(name::startsWith);
    }
  }

  @ParameterizedTest
  @EnumSource
  void usesOnlyWhatItMay(Bundle bundle) throws IOException {
    List<String> forbidden = new ArrayList<>();
    for (String header : List.of("Require-Bundle", "Import-Package", "DynamicImport-Package")) {
      clauses(bundle, header)
          .map(BundleRulesTest::name)
          .filter(n -> !bundle.mayUse(n))
          .forEach(forbidden::add);
    }
    assertEquals(List.of(), forbidden);
  }

  @ParameterizedTest
  @EnumSource
  void theManualHasTheSameRule(Bundle bundle) throws IOException {
    assertEquals(
        List.of(bundle.uses.stream().map(Bundle::quoted).collect(Collectors.joining(", "))),
        Files.readAllLines(Checkout.ROOT.resolve("docs/architecture.md")).stream()
            .filter(line -> line.startsWith("| " + bundle.quoted()))
            .map(line -> line.split("\\|")[3].strip())
            .toList());
  }

  @Test
  void theRulesRefuseWhatTheyShould() {
    assertFalse(Bundle.CLI.mayUse("org.headroom.solvers"));
    assertFalse(Bundle.SOLVERS.mayUse("org.eclipse.emf.ecore"));
    assertFalse(Bundle.PRESENTATION.mayUse("org.eclipse.swt"));
    assertFalse(Bundle.EXCHANGE.mayUse("org.headroom.model.edit"));
    assertFalse(Bundle.UI.mayUse("org.headroom.report"));
    assertFalse(Bundle.DESIGN.mayUse("org.headroom.report"));
  }

  @Test
  void everyBundleHasRules() throws IOException {
    try (Stream<Path> folders = Files.list(BUNDLES)) {
      assertEquals(
          Arrays.stream(Bundle.values()).map(Bundle::id).sorted().toList(),
          folders
              .map(f -> f.getFileName().toString())
              .filter(n -> n.startsWith(OURS))
              .sorted()
              .toList());
    }
  }

  /** An exported package is a promise for good, so the manual lists each. */
  @Test
  void onlyTheDocumentedPackagesAreApi() throws IOException {
    Set<String> exported = new TreeSet<>();
    for (Bundle bundle : Bundle.values()) {
      clauses(bundle, "Export-Package")
          .filter(clause -> !clause.contains("x-friends") && !clause.contains("x-internal"))
          .map(BundleRulesTest::name)
          .forEach(exported::add);
    }
    Set<String> documented = new TreeSet<>();
    Files.readAllLines(Checkout.ROOT.resolve("docs/architecture.md")).stream()
        .filter(line -> line.startsWith("| `" + OURS))
        .forEach(line -> documented.add(line.split("`")[1]));
    assertEquals(documented, exported);
  }

  private static Stream<String> clauses(Bundle bundle, String header) throws IOException {
    try (InputStream in =
        Files.newInputStream(BUNDLES.resolve(bundle.id()).resolve("META-INF/MANIFEST.MF"))) {
      String value = new Manifest(in).getMainAttributes().getValue(header);
      String unquoted = Objects.requireNonNullElse(value, "").replaceAll("\"[^\"]*\"", "");
      return Arrays.stream(unquoted.split(","))
          .map(String::strip)
          .filter(clause -> !clause.isEmpty());
    }
  }

  private static String name(String clause) {
    return clause.split(";")[0];
  }
}
