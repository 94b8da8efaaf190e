package org.headroom.cli.start;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.Deflater;

/**
 * Writes a jar of Equinox and {@link Start}. It has no signature, since the JVM hashes a signed jar
 * at every start and leaves its classes out of the archive.
 */
public final class StartJar {
  private static final Pattern SIGNING = Pattern.compile("META-INF/[^/]+\\.(MF|SF|RSA|DSA|EC)");
  private static final String START = StartJar.class.getPackageName() + ".Start";

  private StartJar() {}

  /** Takes the jar of Equinox and the jar to write. */
  public static void main(String[] args) throws IOException {
    try (JarFile equinox = new JarFile(args[0], false);
        JarOutputStream out =
            new JarOutputStream(Files.newOutputStream(Path.of(args[1])), manifest(equinox))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (JarEntry entry : Collections.list(equinox.entries())) {
        if (!SIGNING.matcher(entry.getName()).matches()) {
          copy(equinox.getInputStream(entry), entry.getName(), out);
        }
      }
      String start = START.replace('.', '/') + ".class";
      copy(ClassLoader.getSystemResourceAsStream(start), start, out);
    }
  }

  private static Manifest manifest(JarFile equinox) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putAll(equinox.getManifest().getMainAttributes());
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, START);
    return manifest;
  }

  private static void copy(InputStream content, String name, JarOutputStream out)
      throws IOException {
    try (content) {
      out.putNextEntry(new JarEntry(name));
      content.transferTo(out);
    }
  }
}
