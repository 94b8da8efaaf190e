import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts the built product's {@code check} on any system. Takes the checkout and a work folder. */
public final class RunCheck {
  /** These examples miss a target on purpose, so that there is something to upgrade. */
  private static final List<String> SHORT_OF_CAPACITY =
      List.of(
          "fibre-town.headroom",
          "radio-sectors.headroom",
          "speed-promise.headroom",
          "valley.headroom");

  private RunCheck() {}

  /** Exits with the exit code of the check. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path checkout = Path.of(args[0]);
    Path work = Path.of(args[1]);
    Path launcher = launcher(checkout);
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:MaxRAMPercentage=60",
                "-Djava.awt.headless=true",
                "-jar",
                launcher.toString(),
                "-configuration",
                configuration(launcher.getParent().getParent(), work).toString(),
                "-clean",
                "-application",
                "org.headroom.cli.headless",
                "-data",
                "@none",
                "check",
                "--junit",
                work.resolve("TEST-headroom-check.xml").toString()));
    command.addAll(property("options", "\\s+"));
    List<String> models = property("models", ",");
    command.addAll(models);
    if (models.isEmpty()) {
      command.add(checkout.resolve("examples").toString());
      SHORT_OF_CAPACITY.forEach(name -> command.add("--exclude=" + name));
    }
    System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
  }

  private static List<String> property(String name, String separator) {
    return Stream.of(System.getProperty(name, "").split(separator))
        .map(String::strip)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static Path launcher(Path checkout) throws IOException {
    String name = System.getProperty("os.name");
    String system =
        name.startsWith("Windows") ? "win32" : name.startsWith("Mac") ? "macosx" : "linux";
    Path products = checkout.resolve("releng/org.headroom.product/target/products/headroom");
    try (Stream<Path> files = Files.walk(products.resolve(system))) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
          .findFirst()
          .orElseThrow(() -> new IOException("there is no built product in " + products));
    }
  }

  /** A copy, so that the run leaves no state in the product that is to be shipped. */
  private static Path configuration(Path product, Path work) throws IOException {
    Path original = product.resolve("configuration");
    Path copy = work.resolve("configuration");
    try (Stream<Path> files = Files.walk(original)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = copy.resolve(original.relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return copy;
  }
}
