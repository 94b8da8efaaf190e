package org.headroom.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.actions.ActionFactory;
import org.headroom.model.network.Element;
import org.headroom.presentation.sheet.Entries;
import org.headroom.presentation.sheet.ModelField;
import org.headroom.ui.start.Opening;
import org.headroom.ui.tests.CleanWorkspace;
import org.headroom.ui.tests.User;
import org.headroom.ui.tests.Workbench;
import org.headroom.ui.widgets.DataTable;
import org.headroom.workspace.LiveAnalysis;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * Prints how long a large model takes to open beside {@code headroom validate}, and the frame times
 * of scrolling and panning. Its name keeps it out of ordinary test runs.
 */
@ExtendWith(CleanWorkspace.class)
@TestMethodOrder(MethodOrderer.MethodName.class)
public class EditorBenchmark {
  private static final int SUBSCRIBERS = 100_000;
  private static final int FRAMES = 100;
  private static final String COMMAND = System.getProperty("headroom.command", "../../headroom");
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  @TempDir Path folder;

  @Test
  void openAndScrollManySubscribers() throws IOException, InterruptedException {
    Path model = Files.writeString(folder.resolve("large.headroom"), accessNetwork());
    run("validate", model.toString());
    double[] validate = new double[3];
    for (int k = 0; k < validate.length; k++) {
      validate[k] = run("validate", model.toString());
    }
    Arrays.sort(validate);
    print("validate, median of 3: %.2f s", validate[1]);

    long start = System.nanoTime();
    long busy = THREADS.getCurrentThreadCpuTime();
    Driver driver = open(model, "core");
    double opening = (System.nanoTime() - start) / 1e9;
    print(
        "first opening, until the diagram is drawn: %.2f s, %.2f times validate",
        opening, opening / validate[1]);
    print(
        "  of which the UI thread worked %.2f s", (THREADS.getCurrentThreadCpuTime() - busy) / 1e9);
    Workbench.waitForAnalysis(driver.editor());
    Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);

    step("showing the traffic table", () -> driver.table("Groups"));
    DataTable table = driver.table("Groups");
    assertEquals(SUBSCRIBERS, table.lineCount());
    frames("scrolling by 997 rows", table.control(), frame -> scroll(table, 997 * (frame + 1)));
    frames("scrolling by 3 rows", table.control(), frame -> scroll(table, 3 * frame));
    Element one = Workbench.element(driver.editor(), "u500");
    step("selecting a row", () -> driver.editor().model().select(List.of(one)));
    step(
        "editing a cell",
        () -> driver.editor().model().execute(Entries.enter(List.of(one), ModelField.COUNT, "2")));
    step("selecting all rows", () -> driver.edit(ActionFactory.SELECT_ALL));
    step(
        "editing all rows",
        () ->
            driver
                .editor()
                .model()
                .execute(
                    Entries.enter(
                        driver.network().getClasses(), ModelField.MIN_THROUGHPUT, "50 %")));
    step("copying all rows", () -> driver.edit(ActionFactory.COPY));
    step("deleting all rows", () -> driver.edit(ActionFactory.DELETE));
    assertEquals(0, table.lineCount());
    step("undoing that", () -> driver.edit(ActionFactory.UNDO));
    step("redoing that", () -> driver.edit(ActionFactory.REDO));
    step("pasting all rows", () -> driver.edit(ActionFactory.PASTE));
    assertEquals(SUBSCRIBERS, table.lineCount());
    step("sorting", () -> table.sortBy("Access rate"));
    step("showing the diagram", driver::diagram);
    Element core = Workbench.element(driver.editor(), "core");
    step("selecting a link", () -> driver.editor().model().select(List.of(core)));
    step(
        "editing it",
        () ->
            driver
                .editor()
                .model()
                .execute(Entries.enter(List.of(core), ModelField.CAPACITY, "500G")));
  }

  @Test
  void panManySites() throws IOException {
    Driver driver = open(Files.writeString(folder.resolve("mesh.headroom"), mesh()), "s0");
    Workbench.waitForAnalysis(driver.editor());
    Canvas canvas = driver.canvas();
    for (String view : List.of("all of 750 sites", "them at 3 times", "them at 9 times")) {
      frames(
          "panning " + view,
          canvas,
          frame -> User.press(canvas, frame % 2 == 0 ? SWT.ARROW_LEFT : SWT.ARROW_RIGHT));
      IntStream.range(0, 5).forEach(step -> User.press(canvas, '+'));
    }
  }

  private static Driver open(Path model, String someId) {
    Opening.outside(model);
    Driver driver = new Driver(Workbench.editorOf(String.valueOf(model.getFileName())));
    Element element = Workbench.element(driver.editor(), someId);
    Workbench.waitUntil("it is laid out", () -> driver.diagram().pixelOf(element).isPresent());
    paint(driver.canvas(), () -> {});
    return driver;
  }

  private static void frames(String what, Control control, IntConsumer move) {
    double[] millis = new double[FRAMES];
    for (int frame = 0; frame < FRAMES; frame++) {
      int number = frame;
      millis[frame] = uiMillis(() -> paint(control, () -> move.accept(number)));
    }
    Arrays.sort(millis);
    print(
        "%s, UI thread per frame: median %.1f ms, 95th percentile %.1f ms",
        what, millis[FRAMES / 2], millis[FRAMES * 95 / 100]);
  }

  private static void paint(Control control, Runnable change) {
    AtomicBoolean painted = new AtomicBoolean();
    Listener listener = event -> painted.set(true);
    control.addListener(SWT.Paint, listener);
    control.redraw();
    change.run();
    Workbench.waitUntil("it is painted", painted::get);
    control.removeListener(SWT.Paint, listener);
  }

  /** Times an action, and then the longest event until all that it started in jobs is on show. */
  private static void step(String what, Runnable action) {
    double atOnce = uiMillis(action);
    double longest = 0;
    for (int quietRounds = 0; quietRounds < 50; quietRounds++) {
      long start = THREADS.getCurrentThreadCpuTime();
      if (!Display.getCurrent().readAndDispatch()) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
      }
      longest = Math.max(longest, (THREADS.getCurrentThreadCpuTime() - start) / 1e6);
      if (Job.getJobManager().find(LiveAnalysis.JOBS).length > 0) {
        quietRounds = 0;
      }
    }
    print("%s, UI thread: %.0f ms, then at most %.0f ms at a time", what, atOnce, longest);
  }

  /** Processor time leaves out the wait for the display's next refresh. */
  private static double uiMillis(Runnable action) {
    long start = THREADS.getCurrentThreadCpuTime();
    action.run();
    Workbench.settle();
    return (THREADS.getCurrentThreadCpuTime() - start) / 1e6;
  }

  private double run(String... arguments) throws IOException, InterruptedException {
    List<String> line = new ArrayList<>(List.of(COMMAND));
    line.addAll(List.of(arguments));
    Path output = folder.resolve("output.txt");
    long start = System.nanoTime();
    int code =
        new ProcessBuilder(line)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    assertEquals(0, code, Files.readString(output));
    return seconds;
  }

  /** A core, 20 metro links and 400 ports, with a class for each subscriber. */
  public static String accessNetwork() {
    StringBuilder text = new StringBuilder("<link id=\"core\" capacity=\"400 Gbit/s\"/>\n");
    for (int port = 0; port < SUBSCRIBERS / 250; port++) {
      if (port % 20 == 0) {
        text.append("<link id=\"metro-" + port / 20 + "\" capacity=\"20 Gbit/s\"/>\n");
      }
      text.append("<link id=\"port-" + port + "\" capacity=\"2 Gbit/s\"/>\n");
    }
    Random random = new Random(1);
    int[] plans = {50, 100, 300, 500, 1000};
    for (int user = 0; user < SUBSCRIBERS; user++) {
      text.append(
          "<subscribers id=\"u"
              + user
              + "\" route=\"core metro-"
              + user / 5000
              + " port-"
              + user / 250);
      text.append("\" accessRate=\"" + plans[random.nextInt(plans.length)] + " Mbit/s\"");
      text.append(" trafficEach=\"" + (500 + random.nextInt(5000)) + " kbit/s\"/>\n");
    }
    return Workbench.model(text.toString());
  }

  /** 750 sites on a map: chains from west to east, with a rung to the next at every fifth site. */
  private static String mesh() {
    StringBuilder text = new StringBuilder();
    Random random = new Random(1);
    int perChain = 30;
    for (int site = 0; site < 750; site++) {
      int chain = site / perChain;
      text.append(
          "<node id='s" + site + "' latitude='" + (40 + 0.2 * (chain + random.nextDouble())));
      text.append("' longitude='" + 0.4 * (site % perChain + random.nextDouble()) + "'/>\n");
      if (site % perChain > 0) {
        text.append(link(site - 1, site));
      }
      if (chain > 0 && site % 5 == 0) {
        text.append(link(site - perChain, site));
      }
    }
    return Workbench.model(text.toString());
  }

  private static String link(int from, int to) {
    return "<link id='l"
        + from
        + "-"
        + to
        + "' from='s"
        + from
        + "' to='s"
        + to
        + "' capacity='10G'/>\n";
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private static void scroll(DataTable table, int line) {
    table.control().getVerticalBar().setSelection(line);
    table.control().getVerticalBar().notifyListeners(SWT.Selection, new Event());
  }
}
