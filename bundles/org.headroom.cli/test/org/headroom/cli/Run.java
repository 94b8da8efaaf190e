package org.headroom.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.headroom.core.Analysis;

/** One run of the command line in this process, with the solvers on the class path. */
public record Run(int exitCode, String out, String err) {
  /** Runs {@code headroom} with these arguments. */
  public static Run of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Context context =
        new Context(new PrintWriter(out), new PrintWriter(err), false, Analysis::fromClassPath);
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int exitCode = Main.run(context, words);
    return new Run(exitCode, out.toString(), err.toString());
  }

  /** The output as one line; of a page, its words with a bar after each cell. */
  public String words() {
    String text =
        out.startsWith("<!DOCTYPE")
            ? out.replaceFirst("(?s).*</head>", "")
                .replace("</td>", "|")
                .replaceAll("<[^>]*>|\n", "")
                .replace("&#39;", "'")
            : out;
    return text.replaceAll("[\\s\u00a0]+", " ");
  }

  /** Fails unless {@link #words} has each phrase. */
  public void assertSays(String... phrases) {
    for (String phrase : phrases) {
      assertTrue(words().contains(phrase), () -> "no '" + phrase + "' in " + words() + err);
    }
  }

  /** The first number of the output that follows this text. */
  public double number(String before) {
    return Double.parseDouble(all(Pattern.quote(before) + "(-?[\\d.]+(E-?\\d+)?)").get(0));
  }

  /** The first group of every match in the output. */
  public List<String> all(String regex) {
    return Pattern.compile(regex).matcher(out).results().map(found -> found.group(1)).toList();
  }
}
