package org.headroom.ui.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.headroom.answers.MethodWords;
import org.headroom.answers.questions.SweepAnswer;
import org.headroom.core.Analysis;
import org.headroom.core.Problem;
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
import org.headroom.report.output.SweepOutput;
import org.headroom.ui.results.parts.Fields;
import org.headroom.ui.results.parts.OptionBar;
import org.headroom.ui.results.parts.Origins;
import org.headroom.ui.results.parts.Question;
import org.headroom.workspace.CompiledModel;
import org.headroom.workspace.Solvers;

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

  SweepForm(OptionBar bar, Runnable redraw) {
    this.redraw = redraw;
    String kinds = "LINK.capacity, GROUP.traffic, GROUP.trafficEach or GROUP.count";
    vary = bar.suggestions("Vary:", "traffic (all of it), load, alpha, " + kinds, 22);
    vary.setText("traffic");
    vary.addListener(SWT.Selection, event -> suggestRange());
    from = bar.text("from", "With its unit", "0.5", 8);
    to = bar.text("to", "With its unit", "2", 8);
    points = bar.text("Points:", "How many values, ends included", "16", 3);
    options = bar.button("Options ▾", this::chooseOptions);
  }

  /** Reads the fields now. Their units can only be read once the job knows the parameter. */
  Question.Work<SweepOutput> read(List<EObject> selection, Analysis analysis) {
    String name = vary.getText().strip();
    String first = from.getText().strip();
    String last = to.getText().strip();
    int count = (int) Fields.whole("Points", points.getText(), 2, Sweep.MOST_POINTS);
    boolean log = logarithmic;
    List<String> used = methods.isEmpty() ? List.of(Analysis.AUTO) : List.copyOf(methods);
    return (model, progress) -> {
      Problem problem = model.problem();
      Parameter varied = Parameter.named(problem, name);
      double least = Fields.value("From", quantity(varied, first));
      double most = Fields.value("To", quantity(varied, last));
      List<Double> values = varied.range(least, most, count, log);
      List<Integer> groups =
          positions(model, selection, Traffic.class).limit(SweepAnswer.USUAL_CURVES).toList();
      if (groups.isEmpty()) {
        groups = Sweep.notableClasses(problem, analysis, SweepAnswer.USUAL_CURVES, progress);
      }
      if (groups.isEmpty()) {
        throw new InputException("The model has no traffic yet.");
      }
      Sweep.Curves curves =
          new Sweep(varied, values, used, groups).run(problem, analysis, progress);
      return new SweepOutput(curves, Optional.empty(), log, false);
    };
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
    List<String> installed =
        MethodWords.installed(Solvers.analysis()).stream().map(MethodWords::name).toList();
    methods.retainAll(installed);
    for (String method : installed) {
      boolean drawn = methods.contains(method);
      Runnable toggle = drawn ? () -> methods.remove(method) : () -> methods.add(method);
      check(menu, "A curve for " + method, drawn, toggle);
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
