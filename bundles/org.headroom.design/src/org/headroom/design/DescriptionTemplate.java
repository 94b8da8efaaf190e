package org.headroom.design;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.headroom.presentation.Labels;
import org.headroom.presentation.sheet.ModelField;
import org.headroom.presentation.sheet.ModelTable;

/**
 * Fills in the description's tables from the model's declarations. What stands between the comments
 * "each X" and "end X" is repeated for every X, with its values for the words in braces.
 */
final class DescriptionTemplate {
  private static final int LETTER_WIDTH = 9;
  private static final int LEAST_WIDTH = 115;

  private DescriptionTemplate() {}

  static String expand(String template) {
    return repeat(template, "table", List.of(ModelTable.values()), DescriptionTemplate::table);
  }

  private static String table(String part, ModelTable table) {
    EReference list = table.list();
    List<ResultColumn> results = ResultColumn.of(table);
    String text = repeat(part, "kind", table.kinds(), DescriptionTemplate::kind);
    text = repeat(text, "attribute", table.fields(), DescriptionTemplate::attribute);
    for (boolean main : List.of(true, false)) {
      text =
          repeat(
              text,
              main ? "main result" : "other result",
              results.stream().filter(column -> column.isMain() == main).toList(),
              DescriptionTemplate::result);
    }
    // Sirius edits no column without a feature, and converts what is typed to that feature's type.
    ModelField carrier =
        table.fields().contains(ModelField.LABEL) ? ModelField.LABEL : ModelField.CAPACITY;
    return text.replace("{table}", list.getName())
        .replace("{tableTitle}", escaped(table.title()))
        .replace("{type}", list.getEReferenceType().getName())
        .replace("{carrier}", carrier.featureName());
  }

  private static String kind(String part, EClass kind) {
    return part.replace("{kind}", kind.getName())
        .replace("{title}", escaped(Labels.kind(kind).toLowerCase(Locale.ROOT)));
  }

  private static String attribute(String part, ModelField field) {
    return column(part, field.featureName(), field.title());
  }

  private static String result(String part, ResultColumn column) {
    return column(part, column.mapping(), column.title()).replace("{result}", column.name());
  }

  private static String column(String part, String name, String title) {
    int width = Math.max(LEAST_WIDTH, LETTER_WIDTH * (title.length() + 2));
    return part.replace("{name}", name)
        .replace("{title}", escaped(title))
        .replace("{width}", Integer.toString(width));
  }

  private static <T> String repeat(
      String text, String name, List<T> items, BiFunction<String, T, String> fill) {
    return Pattern.compile("(?s)<!-- each %s -->(.*?)<!-- end %1$s -->".formatted(name))
        .matcher(text)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    items.stream()
                        .map(item -> fill.apply(part.group(1), item))
                        .collect(Collectors.joining())));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
