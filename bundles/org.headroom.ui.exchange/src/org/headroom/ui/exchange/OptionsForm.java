package org.headroom.ui.exchange;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.Setting;
import org.headroom.ui.widgets.Banner;

/** The settings of an import. Only those that can matter for its files are in sight. */
final class OptionsForm {
  static final String FILTER = "Keep rows";

  private final Composite form;
  private final Text filters;
  private final Map<Setting, Text> boxes = new EnumMap<>(Setting.class);
  private final Map<Setting, Button> checks = new EnumMap<>(Setting.class);

  /** A setting that was offered stays, since an import that fails may stop before it is needed. */
  private final Set<Setting> offered = EnumSet.noneOf(Setting.class);

  OptionsForm(Composite parent, Runnable changed) {
    form = Forms.grid(parent, 4);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
    for (Setting setting : Setting.values()) {
      if (!setting.isSwitch()) {
        boxes.put(setting, Forms.field(form, setting.label(), setting.hint(), changed));
      }
    }
    filters = Forms.field(form, FILTER, "All, or as in Status=Active; Region!=North", changed);
    Composite switches = new Composite(form, SWT.NONE);
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .grab(true, false)
        .hint(600, SWT.DEFAULT)
        .applyTo(switches);
    RowLayoutFactory.fillDefaults().spacing(10).applyTo(switches);
    for (Setting setting : Setting.values()) {
      if (setting.isSwitch()) {
        Button check = Forms.button(switches, SWT.CHECK, setting.label(), changed);
        check.setToolTipText(setting.hint());
        check.setLayoutData(new RowData());

        checks.put(setting, check);
      }
    }
    // Few files hold traffic. With the warning that goes with it, this is a start and not an error.
    checks.get(Setting.PLACEHOLDER_TRAFFIC).setSelection(true);
    offer(Set.of(), false);
  }

  /**
   * What the form says.
   *
   * @throws org.headroom.core.support.InputException if a value makes no sense
   */
  ImportOptions options() {
    ImportOptions options = new ImportOptions();
    boxes.forEach((setting, box) -> options.with(setting, box.getText()));
    checks.forEach((setting, check) -> options.with(setting, check.getSelection()));
    Forms.items(filters).forEach(options::withFilter);
    return options;
  }

  /** Brings more settings into sight, and the filter of rows if there are tables. */
  void offer(Set<Setting> settings, boolean tables) {
    offered.addAll(settings);
    boolean both = checks.get(Setting.BOTH_DIRECTIONS).getSelection();
    boxes.forEach(
        (setting, box) ->
            include(
                box,
                offered.contains(setting) && (both || setting != Setting.UPLOAD_TRAFFIC_EACH)));
    include(filters, tables);
    checks.forEach(
        (setting, check) -> {
          ((RowData) check.getLayoutData()).exclude = !offered.contains(setting);
          check.setVisible(offered.contains(setting));
        });
    form.getParent().layout(true, true);
  }

  /** Whether a message asks for a value that has an empty box here. */
  boolean isAskedForIn(String message) {
    return boxes.entrySet().stream()
        .anyMatch(
            box ->
                offered.contains(box.getKey())
                    && box.getValue().getText().isBlank()
                    && message.contains(box.getKey().option()));
  }

  /** A box with the label before it. One that has been filled in stays. */
  private void include(Text box, boolean included) {
    List<Control> controls = List.of(form.getChildren());
    Control label = controls.get(controls.indexOf(box) - 1);
    if (label.getLayoutData() == null) {
      GridDataFactory.swtDefaults().applyTo(label);
    }
    Stream.of(label, box)
        .forEach(each -> Banner.include(each, included || !box.getText().isEmpty()));
  }
}
