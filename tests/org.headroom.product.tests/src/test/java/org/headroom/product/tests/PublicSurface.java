package org.headroom.product.tests;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;

/** What programs can rely on in an installed Headroom, as lines: Java API, options and fields. */
final class PublicSurface {
  /** Marks a method that a program's own class must have, so that adding one is a break too. */
  static final String TO_IMPLEMENT = "to implement: ";

  private static final Pattern OPTIONS =
      Pattern.compile(
          "(?s)function _picocli_headroom_(\\w+)\\(.*?flag_opts=\"(.*?)\".*?arg_opts=\"(.*?)\"");
  private static final Pattern JSON_FIELD = Pattern.compile("\"(\\w+)\":");
  private static final List<String> QUESTIONS =
      List.of(
          "validate",
          "analyze",
          "analyze --headroom --growth 20%",
          "analyze --compare",
          "analyze --method bounds",
          "simulate --flows 20000",
          "dimension",
          "sweep --values 0.5,1",
          "failures",
          "check");

  private final Path installed;
  private final Set<String> lines = new TreeSet<>();

  private PublicSurface(Path installed) {
    this.installed = installed;
  }

  /** Prints the list for a release. Run it in this module's folder, with the installation. */
  public static void main(String[] args) throws Exception {
    of(Path.of(args[0])).forEach(System.out::println);
  }

  static Set<String> of(Path installed) throws Exception {
    PublicSurface surface = new PublicSurface(installed);
    surface.addJava();
    surface.addCommands();
    return surface.lines;
  }

  private void addJava() throws IOException, ReflectiveOperationException {
    List<Path> jars = Checkout.files(installed.resolve("plugins"), ".jar");
    List<URL> urls = new ArrayList<>();
    for (Path jar : jars) {
      urls.add(jar.toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (Path jar : jars) {
        if (jar.getFileName().toString().startsWith("org.headroom.")) {
          for (String name : exportedClasses(jar)) {
            addType(Class.forName(name, false, loader));
          }
        }
      }
    }
  }

  private static List<String> exportedClasses(Path path) throws IOException {
    try (JarFile jar = new JarFile(path.toFile())) {
      String header = jar.getManifest().getMainAttributes().getValue("Export-Package");
      List<String> packages =
          Arrays.stream(
                  Objects.requireNonNullElse(header, "").replaceAll("\"[^\"]*\"", "").split(","))
              .filter(clause -> !clause.contains(";x-"))
              .map(clause -> clause.split(";")[0].strip())
              .toList();
      return jar.stream()
          .map(entry -> entry.getName().replace('/', '.'))
          .filter(
              name ->
                  name.endsWith(".class")
                      && packages.contains(name.replaceAll("\\.[^.]*\\.class$", "")))
          .map(name -> name.replaceAll("\\.class$", ""))
          .toList();
    }
  }

  private void addType(Class<?> type) throws IllegalAccessException {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    add(type.toGenericString());
    List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
    parents.add(Objects.requireNonNullElse(type.getGenericSuperclass(), Object.class));
    parents.forEach(parent -> add(type.getName() + " is " + parent.getTypeName()));
    Arrays.stream(type.getDeclaredConstructors())
        .filter(PublicSurface::isVisible)
        .forEach(c -> add(c.toGenericString()));
    Arrays.stream(type.getDeclaredFields())
        .filter(PublicSurface::isVisible)
        .forEach(f -> add(f.toGenericString()));
    for (Field field : type.getDeclaredFields()) {
      // The compiler copies these into a program's classes.
      boolean constant =
          Modifier.isStatic(field.getModifiers())
              && (field.getType().isPrimitive() || field.getType() == String.class);
      if (constant && isVisible(field)) {
        add(type.getName() + "." + field.getName() + " = " + field.get(null));
      }
    }
    // Only EMF's generator implements the metamodel's interfaces.
    boolean open =
        type.isInterface() && !type.isSealed() && !type.getName().contains(".model.network.");
    for (Method method : type.getDeclaredMethods()) {
      if (isVisible(method)) {
        boolean required = open && Modifier.isAbstract(method.getModifiers());
        add((required ? TO_IMPLEMENT : "") + method.toGenericString());
      }
    }
  }

  private void add(String signature) {
    lines.add(signature.replaceAll("\\borg\\.headroom\\.|\\bjava\\.(lang|util)\\.|\\bpublic ", ""));
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic()
        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private void addCommands() throws IOException, InterruptedException {
    // Unlike the help, the script for completion has every name of every option.
    OPTIONS
        .matcher(run("completion").out())
        .results()
        .forEach(
            command ->
                Pattern.compile("-[\\w-]+")
                    .matcher(command.group(2) + " " + command.group(3))
                    .results()
                    .forEach(
                        name -> lines.add("headroom " + command.group(1) + " " + name.group())));
    for (String question : QUESTIONS) {
      Checkout.Outcome json = run(question + " valley.headroom --format json");
      lines.add("headroom " + question + ": exit code " + json.exitCode());
      JSON_FIELD
          .matcher(json.out())
          .results()
          .forEach(field -> lines.add("headroom " + question + ": field " + field.group(1)));
      run(question + " valley.headroom --format csv")
          .out()
          .lines()
          .limit(1)
          .forEach(header -> addColumns(question, header.split(",")));
    }
  }

  /**
   * Columns keep their places, but for the ends of intervals, which come last and only as needed.
   */
  private void addColumns(String question, String[] titles) {
    for (int k = 0; k < titles.length; k++) {
      String place = titles[k].matches(".*(Low|High)") ? "" : (k + 1) + " ";
      lines.add("headroom " + question + ": column " + place + titles[k]);
    }
  }

  private Checkout.Outcome run(String arguments) throws IOException, InterruptedException {
    String[] command =
        (installed.resolve("headroom") + "\n" + arguments.replace(' ', '\n')).split("\n");
    return Checkout.run(ReleasedSurfaceTest.RELEASED, Map.of(), command);
  }
}
