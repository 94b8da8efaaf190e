package org.headroom.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.headroom.core.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Outputs lose no file, stop when nobody reads, and keep a user's text as text. */
class OutputSafetyTest {
  private static final String PLAIN =
      "<link id='up' capacity='100M'/><flows id='web' route='up' traffic='60M'/>";

  @TempDir Path folder;

  @Test
  void theFirstFailedWriteEndsTheCommand() throws IOException {
    String many =
        IntStream.range(0, 3000)
            .mapToObj(k -> "<flows id='f" + k + "' route='up' traffic='1k'/>")
            .collect(Collectors.joining());
    Path model = Models.write(folder.resolve("many.headroom"), PLAIN + many);
    for (String format : List.of("csv", "json", "text")) {
      int[] attempts = {0};
      OutputStream closedPipe =
          new OutputStream() {
            @Override
            public void write(int value) throws IOException {
              attempts[0]++;
              throw new IOException("Broken pipe");
            }
          };
      StringWriter err = new StringWriter();
      PrintWriter out =
          new PrintWriter(new StrictOutput(closedPipe), false, StandardCharsets.UTF_8);
      int exitCode =
          Main.run(
              new Context(out, new PrintWriter(err), false, Analysis::fromClassPath),
              "analyze",
              model.toString(),
              "--top=3000",
              "--format=" + format);
      assertEquals(ExitCode.BAD_INPUT, exitCode);
      assertEquals("error: the output could not be written in full.", err.toString().strip());
      assertTrue(attempts[0] <= 4, format + ": " + attempts[0] + " writes");
    }
  }

  @Test
  void controlCharactersInNamesStayText() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("odd.headroom"),
            """
        <?xml version="1.1"?>
        <headroom:Network xmlns:headroom='urn:headroom:network:1' name='a&#27;[2J&gt;&#10;forged'>
        <link id='up' label='b&#27;[2J&gt;&#10;forged' capacity='100M'/><link id='full&#155;[2J' capacity='1M'/>
        <flows id='c&#27;[2J' label='c&gt;&#10;forged&#8238;' route='up' traffic='60M' minThroughput='90M'/>
        <flows id='d&#27;[2J' route='full&#155;[2J' traffic='2M'/>
        </headroom:Network>
        """);
    for (String command :
        List.of(
            "validate",
            "analyze",
            "analyze --headroom",
            "simulate --flows=2000",
            "check",
            "dimension",
            "failures",
            "sweep --points=2")) {
      Run run = Run.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(model)).toArray());
      String all = run.out() + run.err();
      assertTrue(all.contains("[2J"), command + ": " + all);
      assertFalse(
          Pattern.compile("[\\x1b\\x9b\\u202e]|(?m)^forged").matcher(all).find(),
          command + ": " + all);
    }
  }

  @Test
  void noOutputReplacesAFileOfAnotherKind() throws IOException {
    Path model = Models.write(folder.resolve("a.headroom"), PLAIN);
    Path other = Models.write(folder.resolve("b.svg"), PLAIN);
    Path table = Files.writeString(folder.resolve("customers.csv"), "id,plan\n1,50M\n");
    String before = Files.readString(other);
    for (List<Object> words :
        List.<List<Object>>of(
            List.of("check", "--junit", other, model),
            List.of("report", model, "-o", other),
            List.of("sweep", model, "--chart", other),
            List.of("dimension", model, "-o", table))) {
      Run run = Run.of(words.toArray());
      assertEquals(List.of(2, ""), List.of(run.exitCode(), run.out()), words.toString());
    }
    assertEquals(
        List.of(before, "id,plan\n1,50M\n"),
        List.of(Files.readString(other), Files.readString(table)));
  }

  @Test
  void junitXmlHasAClassForEachModelWhateverTheCaseOfItsName() throws IOException {
    Models.write(folder.resolve("Town.HEADROOM"), PLAIN);
    Models.write(folder.resolve("v1.2.headroom"), PLAIN);
    Path xml = folder.resolve("junit.xml");
    Run run = Run.of("check", folder, "--junit", xml, "--update-baseline");
    assertTrue(run.out().startsWith("2 models passed."), run.out());
    assertTrue(Files.exists(folder.resolve("Town.baseline.json")));
    List<String> classes =
        Pattern.compile(
                "<testcase classname=\"[^\"]*\\.([^.\"]*)\" name=\"\\w+\" time=\"\\d+\\.\\d+\"")
            .matcher(Files.readString(xml))
            .results()
            .map(found -> found.group(1))
            .distinct()
            .toList();
    assertEquals(List.of("Town", "v1_2"), classes);
  }
}
