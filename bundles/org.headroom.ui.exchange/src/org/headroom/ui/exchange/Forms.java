package org.headroom.ui.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.headroom.exchange.draft.Setting;

/** The rows that the wizards' pages are made of. */
public final class Forms {
  /** What follows an option in a message: one value, or two to choose from. */
  private static final String VALUES = "( (\"[^\"]*\"|\\w+=HEADER)( or \"[^\"]*\")?)?";

  private Forms() {}

  public static Composite grid(Composite parent, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(4, 4).spacing(8, 5).applyTo(grid);
    return grid;
  }

  /** A label and a text field. */
  public static Text field(Composite parent, String label, Runnable changed) {
    new Label(parent, SWT.NONE).setText(label + ":");
    Text text = new Text(parent, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(330, SWT.DEFAULT)
        .applyTo(text);
    text.addModifyListener(event -> changed.run());
    return text;
  }

  public static Button button(Composite parent, int style, String label, Runnable pressed) {
    Button button = new Button(parent, style);
    button.setText(label);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
    button.addListener(SWT.Selection, event -> pressed.run());
    return button;
  }

  /** Lets the user choose the file of a field; {@code style} is SWT.OPEN or SWT.SAVE. */
  public static void browse(Text field, int style, String extension) {
    FileDialog dialog = new FileDialog(field.getShell(), style);
    dialog.setFilterExtensions(new String[] {"*." + extension});
    Workspace.path(field)
        .ifPresent(
            path -> {
              dialog.setFilterPath(String.valueOf(path.getParent()));
              dialog.setFileName(String.valueOf(path.getFileName()));
            });
    Optional.ofNullable(dialog.open()).ifPresent(field::setText);
  }

  /** A file's name without its extension. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  /** A message for a form: its controls in place of options, and files without their folders. */
  public static String reworded(String message, List<Path> files) {
    String text = message.replaceFirst("^error: ", "").replace(": error: ", ": ");
    for (Path file : files) {
      text = text.replace(file.toString(), String.valueOf(file.getFileName()));
    }
    text =
        text.replaceAll(", as in --[a-z-]+ \"?([^\",]+)\"?", ", as in $1")
            .replaceAll(" \\(--(column|kind)[^)]*\\)", "")
            .replaceAll("--column" + VALUES, "the choice above the column")
            .replaceAll("--kind" + VALUES, "the choice above the table")
            .replace("--where", quoted(OptionsForm.FILTER))
            .replace("with --into", "to update");
    for (Setting setting : Setting.values()) {
      text = text.replaceAll(setting.option() + "(?![a-z-])", quoted(setting.label()));
    }
    return text;
  }

  private static String quoted(String label) {
    return "\u201c" + label + "\u201d";
  }
}
