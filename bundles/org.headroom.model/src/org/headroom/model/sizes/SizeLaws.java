package org.headroom.model.sizes;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import org.headroom.core.SizeLaw;
import org.headroom.core.support.InputException;
import org.headroom.model.quantity.Decimal;
import org.headroom.model.quantity.Size;

/** Reads the attribute {@code sizeDistribution}. */
public final class SizeLaws {
  /** One valid text for each law, for hints and completion. */
  public static final List<String> EXAMPLES =
      List.of(
          "exponential",
          "deterministic",
          "lognormal(cv=2)",
          "pareto(shape=2.5)",
          "hyperexponential(cv=3)",
          "measured(file=sizes.txt, unit=B, interpolation=linear)");

  /** Beyond it nearly all the traffic lies in flows too rare to be sampled. */
  private static final double MOST_VARIATION = 1000;

  private SizeLaws() {}

  /**
   * The law that a text names; exponential for null or a blank.
   *
   * @param folder the model's folder, where a measured file is looked for; null if it has none
   * @throws InputException with whole sentences that say what is wrong, but not where in the model
   */
  public static SizeLaw parse(String text, Path folder) {
    if (text == null || text.isBlank()) {
      return SizeLaw.EXPONENTIAL;
    }
    LawCall call = LawCall.parse(text);
    SizeLaw law =
        switch (call.name()) {
          case "exponential" -> SizeLaw.EXPONENTIAL;
          case "deterministic" -> new SizeLaw.Deterministic();
          case "lognormal" -> new SizeLaw.Lognormal(variation(call, cv -> cv > 0, "above 0"));
          case "pareto" -> new SizeLaw.Pareto(number(call, "shape", a -> a > 1, "above 1"));
          case "hyperexponential" ->
              new SizeLaw.Hyperexponential(variation(call, cv -> cv >= 1, "at least 1"));
          case "measured" -> measured(call, folder);
          default -> throw LawCall.unknown(text);
        };
    call.checkAllTaken();
    return law;
  }

  private static double variation(LawCall call, DoublePredicate valid, String rule) {
    return number(call, "cv", valid.and(cv -> cv <= MOST_VARIATION), rule + " and at most 1000");
  }

  private static double number(LawCall call, String key, DoublePredicate valid, String rule) {
    String text = call.take(key);
    Decimal number = Decimal.of(text);
    if (number.problem().isPresent() || !valid.test(number.value())) {
      throw new InputException(
          "The %s of %s must be a number %s, but is '%s'.".formatted(key, call.name(), rule, text));
    }
    return number.value();
  }

  private static SizeLaw measured(LawCall call, Path folder) {
    Path file = locate(call.take("file"), folder);
    String unitText = call.take("unit");
    Size unit = Size.of(Character.isLetter(unitText.charAt(0)) ? "1 " + unitText : unitText);
    if (unit.problem().isPresent() || unit.value() <= 0) {
      throw new InputException(
          "The unit '%s' is no size. Use B, kB or bit, or 1460 B for a file that counts packets."
              .formatted(unitText));
    }
    String interpolation = call.take("interpolation").toLowerCase(Locale.ROOT);
    if (!List.of("linear", "step").contains(interpolation)) {
      throw new InputException(
          "The interpolation must be linear or step, but is '" + interpolation + "'.");
    }
    return SizeFile.read(file, unit.value(), "step".equals(interpolation));
  }

  private static Path locate(String name, Path folder) {
    try {
      Path file = Path.of(name);
      if (folder == null && !file.isAbsolute()) {
        throw new InputException(
            "The file '" + name + "' is relative to the model, so save the model first.");
      }
      return folder == null ? file : folder.resolve(file);
    } catch (InvalidPathException e) {
      throw new InputException("'" + name + "' is not a valid file name.", e);
    }
  }
}
