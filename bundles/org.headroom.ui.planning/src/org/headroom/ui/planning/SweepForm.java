package org.headroom.ui.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.headroom.answers.questions.SweepAnswer;
import org.headroom.core.Analysis;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.TrafficClass;
import org.headroom.core.support.InputException;
import org.headroom.model.network.Link;
import org.headroom.model.network.Traffic;
import org.headroom.model.quantity.Count;
import org.headroom.model.quantity.Decimal;
import org.headroom.model.quantity.Quantity;
import org.headroom.model.quantity.Rate;
import org.headroom.model.quantity.Share;
import org.headroom.planning.sweep.Parameter;
import org.headroom.planning.sweep.Sweep;
import org.headroom.ui.results.parts.Fields;
import org.headroom.ui.results.parts.Method;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Origins;
import org.headroom.workspace.CompiledModel;

/** The fields that say what to sweep. */
final class SweepForm {
  /** A longer list is of no use; any other parameter can be typed, or its element selected. */
  private static final int MOST_LISTED = 100;

  private final Map<String, Parameter> listed = new LinkedHashMap<>();
  private final Set<String> methods = new TreeSet<>(Set.of(Analysis.AUTO));
  private final Origins listedFrom = new Origins();
  private final Combo vary;
  private final Text from;
  private final Text to;
  private final Text points;
  private final Button options;
  private final Runnable redraw;
  private boolean logarithmic;
  private boolean logValues;
  private Problem sample;

  /** What was typed. Its units can only be read once the job knows the parameter. */
  record Request(
      String parameter,
      String from,
      String to,
      int points,
      boolean logarithmic,
      List<String> methods,
      List<EObject> selection) {
    Sweep resolve(CompiledModel model, Analysis analysis, Progress progress) {
      Parameter varied = Parameter.named(model.problem(), parameter);
      List<Double> values =
          varied.range(
              Fields.value("From", quantity(varied, from)),
              Fields.value("To", quantity(varied, to)),
              points,
              logarithmic);
      List<Integer> classes =
          positions(model, selection, Traffic.class).limit(SweepAnswer.USUAL_CURVES).toList();
      if (classes.isEmpty()) {
        classes =
            Sweep.notableClasses(model.problem(), analysis, SweepAnswer.USUAL_CURVES, progress);
      }
      if (classes.isEmpty()) {
        throw new InputException("The model has no traffic yet.");
      }
      return new Sweep(varied, values, methods, classes);
    }
  }

  SweepForm(OptionBar bar, Runnable redraw) {
    this.redraw = redraw;
    vary =
        bar.suggestions(
            "Vary:",
            "traffic (all of it), load, alpha, LINK.capacity, GROUP.traffic, GROUP.trafficEach or GROUP.count",
            22);
    vary.setText("traffic");
    vary.addListener(SWT.Selection, event -> suggestRange());
    from = bar.text("from", "With its unit", "0.5", 8);
    to = bar.text("to", "With its unit", "2", 8);
    points = bar.text("Points:", "How many values, ends included", "16", 3);
    options = bar.button("Options ▾", this::chooseOptions);
  }

  Request read(List<EObject> selection) {
    return new Request(
        vary.getText().strip(),
        from.getText().strip(),
        to.getText().strip(),
        (int) Fields.whole("Points", points.getText(), 2, Sweep.MOST_POINTS),
        logarithmic,
        methods.isEmpty() ? List.of(Analysis.AUTO) : List.copyOf(methods),
        selection);
  }

  boolean logValues() {
    return logValues;
  }

  void focus() {
    vary.setFocus();
  }

  /** Lists the parameters of the whole network, of the selection, and of the first elements. */
  void offer(CompiledModel model, List<EObject> selection) {
    if (!listedFrom.replace(model, selection)) {
      return;
    }
    List<TrafficClass> all = model.problem().classes();
    List<TrafficClass> few =
        Stream.concat(positions(model, selection, Traffic.class).map(all::get), all.stream())
            .limit(MOST_LISTED)
            .distinct()
            .toList();
    Set<Integer> selectedLinks =
        Set.copyOf(positions(model, selection, Link.class).limit(MOST_LISTED).toList());
    sample = model.problem().withClasses(few);
    listed.clear();
    for (Parameter parameter : Parameter.all(sample)) {
      if (parameter.kind() != Parameter.Kind.CAPACITY
          || parameter.position() < MOST_LISTED
          || selectedLinks.contains(parameter.position())) {
        listed.put(parameter.name(), parameter);
      }
    }
    if (!List.of(vary.getItems()).equals(new ArrayList<>(listed.keySet()))) {
      String typed = vary.getText();
      vary.setItems(listed.keySet().toArray(String[]::new));
      vary.setText(typed);
    }
  }

  private void suggestRange() {
    Parameter parameter = listed.get(vary.getText());
    if (parameter != null) {
      boolean load = parameter.kind() == Parameter.Kind.LOAD;
      double now = parameter.current(sample).stream().filter(Double::isFinite).findAny().orElse(1);
      double least = parameter.kind() == Parameter.Kind.COUNT ? Math.ceil(now / 2) : now / 2;
      from.setText(parameter.format(load ? 0.1 : least).replace(",", ""));
      to.setText(parameter.format(load ? 0.95 : 2 * now).replace(",", ""));
    }
  }

  private void chooseOptions() {
    Menu menu = new Menu(options);
    check(menu, "Logarithmic steps", logarithmic, () -> logarithmic = !logarithmic);
    check(menu, "Logarithmic vertical axis", logValues, () -> logValues = !logValues);
    new MenuItem(menu, SWT.SEPARATOR);
    List<String> installed = Method.installed().stream().map(Method::name).toList();
    methods.retainAll(installed);
    for (String method : installed) {
      check(
          menu,
          "A curve for " + method,
          methods.contains(method),
          () -> {
            if (!methods.remove(method)) {
              methods.add(method);
            }
          });
    }
    if (options.getMenu() != null) {
      options.getMenu().dispose();
    }
    options.setMenu(menu);
    menu.setLocation(options.toDisplay(0, options.getSize().y));
    menu.setVisible(true);
  }

  private void check(Menu menu, String label, boolean checked, Runnable toggle) {
    MenuItem item = new MenuItem(menu, SWT.CHECK);
    item.setText(label);
    item.setSelection(checked);
    item.addListener(
        SWT.Selection,
        event -> {
          toggle.run();
          redraw.run();
        });
  }

  private static Stream<Integer> positions(
      CompiledModel model, List<EObject> selection, Class<?> kind) {
    return selection.stream()
        .filter(kind::isInstance)
        .flatMap(element -> model.positionOf(element).stream().boxed());
  }

  private static Quantity quantity(Parameter parameter, String text) {
    return switch (parameter.kind()) {
      case CAPACITY, TRAFFIC -> Rate.of(text);
      case COUNT -> Count.of(text);
      case LOAD -> Share.of(text);
      case ALPHA, ALL_TRAFFIC -> Decimal.of(text);
    };
  }
}
