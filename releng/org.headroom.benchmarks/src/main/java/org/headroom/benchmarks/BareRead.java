package org.headroom.benchmarks;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The floor of any command: a JVM that reads every attribute of a file, and does nothing else. */
public final class BareRead {
  private BareRead() {}

  /** Prints how many characters the attributes of this file hold. */
  public static void main(String[] args) throws IOException, XMLStreamException {
    long characters = 0;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(Path.of(args[0])))) {
      XMLStreamReader xml = XMLInputFactory.newDefaultFactory().createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          for (int k = 0; k < xml.getAttributeCount(); k++) {
            characters += xml.getAttributeValue(k).length();
          }
        }
      }
    }
    System.out.println(characters);
  }

  static Command of(Bench bench, Path model) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classes = System.getProperty("java.class.path").split(File.pathSeparator)[0];
    return bench.command(
        java, "-Xmx1g", "-XX:+UseParallelGC", "-cp", classes, BareRead.class.getName(), model);
  }
}
