package org.headroom.model.sizes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.headroom.core.support.InputException;

/** A text of the form {@code name} or {@code name(key=value, key=value)}. */
final class LawCall {
  private record Argument(String key, String value) {}

  private final String name;
  private final List<Argument> left = new ArrayList<>();

  private LawCall(String name) {
    this.name = name.strip().toLowerCase(Locale.ROOT);
  }

  static LawCall parse(String text) {
    String whole = text.strip();
    int open = whole.indexOf('(');
    if (open < 0) {
      return new LawCall(whole);
    }
    if (!whole.endsWith(")")) {
      throw unknown(text);
    }
    LawCall call = new LawCall(whole.substring(0, open));
    String arguments = whole.substring(open + 1, whole.length() - 1);
    if (!arguments.isBlank()) {
      // A comma that no key follows belongs to a value, such as a file's name.
      for (String argument : arguments.split(",(?=\\s*\\w+\\s*=)")) {
        int equals = argument.indexOf('=');
        if (equals < 0) {
          throw call.fault("takes its parameters by name");
        }
        String key = argument.substring(0, equals).strip().toLowerCase(Locale.ROOT);
        call.left.add(new Argument(key, argument.substring(equals + 1).strip()));
      }
    }
    return call;
  }

  static InputException unknown(String text) {
    return new InputException(
        "'%s' is no size distribution. Write one of: %s."
            .formatted(text.strip(), String.join("; ", SizeLaws.EXAMPLES)));
  }

  String name() {
    return name;
  }

  /** The value of a required parameter, which is not empty. */
  String take(String key) {
    for (Argument argument : left) {
      if (argument.key().equals(key) && !argument.value().isEmpty()) {
        left.remove(argument);
        return argument.value();
      }
    }
    throw fault("needs its " + key);
  }

  void checkAllTaken() {
    if (!left.isEmpty()) {
      throw fault("has an unknown or repeated parameter '" + left.get(0).key() + "'");
    }
  }

  private InputException fault(String what) {
    return SizeLaws.EXAMPLES.stream()
        .filter(example -> example.equals(name) || example.startsWith(name + "("))
        .findFirst()
        .map(example -> "The distribution %s %s. Write it as %s.".formatted(name, what, example))
        .map(InputException::new)
        .orElseGet(() -> unknown(name));
  }
}
