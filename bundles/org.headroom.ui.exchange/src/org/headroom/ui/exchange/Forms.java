package org.headroom.ui.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.headroom.exchange.draft.Setting;
import org.headroom.model.io.ModelFiles;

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

  /** The same with a hint, which shows while it is empty. */
  public static Text field(Composite parent, String label, String hint, Runnable changed) {
    Text text = field(parent, label, changed);
    text.setMessage(hint);
    text.setToolTipText(hint);
    return text;
  }

  /** What a field lists between semicolons. */
  public static Stream<String> items(Text field) {
    return Stream.of(field.getText().split(";")).filter(each -> !each.isBlank());
  }

  public static Button button(Composite parent, int style, String label, Runnable pressed) {
    Button button = new Button(parent, style);
    button.setText(label);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
    button.addListener(SWT.Selection, event -> pressed.run());
    return button;
  }

  /** A radio button across a page of three columns. */
  static Button choice(Composite page, String label, Runnable pressed) {
    Button button = button(page, SWT.RADIO, label, pressed);
    GridDataFactory.fillDefaults().span(3, 1).applyTo(button);
    return button;
  }

  /** Lets the user choose the model of a field; {@code style} is SWT.OPEN or SWT.SAVE. */
  public static void browseModel(Text field, int style) {
    browse(field, style, ModelFiles.EXTENSION);
  }

  static void browse(Text field, int style, String extension) {
    FileDialog dialog = new FileDialog(field.getShell(), style);
    dialog.setFilterExtensions(new String[] {"*." + extension});
    Optional<Path> path = Workspace.path(field);
    dialog.setFilterPath(path.map(Path::getParent).map(Path::toString).orElse(""));
    dialog.setFileName(path.map(Path::getFileName).map(Path::toString).orElse(""));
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

  /** The label of a control, as a message names it. */
  public static String quoted(String label) {
    return "\u201c" + label + "\u201d";
  }

  static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
