package org.headroom.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Display;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Link;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.quantity.Rate;
import org.headroom.presentation.Edit;
import org.headroom.ui.editor.NetworkEditor;
import org.headroom.ui.results.GroupsView;
import org.headroom.ui.tests.Bench;
import org.headroom.ui.tests.editor.EditorBenchmark;
import org.headroom.ui.widgets.DataTable;
import org.headroom.workspace.LiveAnalysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Prints the time from an edit of one capacity to new results, over that of a full analysis, and
 * what the result views cost the UI thread. Its name keeps it out of ordinary test runs.
 */
class EditBenchmark {
  private static final int ROUNDS = 7;
  private static final int WARM_UP = 4;

  @RegisterExtension final Desk desk = new Desk();

  @Test
  void editOneCapacityAmongManySubscribers() throws CoreException {

    IFile file = desk.write("large.headroom", EditorBenchmark.accessNetwork());
    NetworkEditor editor = Bench.open(file);
    Panel groups = desk.view(GroupsView.ID);
    Bench.waitForAnalysis(editor);
    LiveAnalysis live = editor.model().analysis().orElseThrow();
    double full = median(round -> fullAnalysis(file));
    print("a full analysis (validate, compile, solve, judge): %.0f ms", 1e3 * full);
    for (String id : List.of("port-7", "metro-3", "core")) {
      Link link = (Link) Bench.element(editor, id);
      double capacity = link.getCapacity().value();
      double edit =
          median(
              round -> {
                Rate rate = Rate.of(capacity * (round + 11) / 10);
                Edit change =
                    new Edit("Set Capacity")
                        .set(link, NetworkPackage.Literals.LINK__CAPACITY, rate);
                double seconds = untilResults(live, () -> editor.model().execute(change));
                Bench.waitForAnalysis(editor);
                return seconds;
              });
      print(
          "from an edit of %s to new results: %.0f ms, %.3f of that", id, 1e3 * edit, edit / full);
    }
    DataTable table = groups.table();
    assertEquals(live.network().getClasses().size(), table.lineCount());
    onUiThread("sorting the results", editor, () -> table.sortBy("Speed"));
    onUiThread("filtering them", editor, () -> table.setFilter("u"));
    onUiThread("selecting them all", editor, table::selectAll);
  }

  /** Of a copy that is already loaded, with nothing remembered. */
  private static double fullAnalysis(IFile file) {
    LiveAnalysis fresh = LiveAnalysis.of(ModelFiles.load(file.getLocation().toPath()));
    Runnable listener = () -> {};
    double seconds = untilResults(fresh, () -> fresh.addListener(listener));
    fresh.removeListener(listener);
    return seconds;
  }

  private static double untilResults(LiveAnalysis live, Runnable cause) {
    long start = System.nanoTime();
    cause.run();
    while (live.solved().isEmpty() || live.isStale()) {
      assertEquals("", live.failure());
      if (!Display.getCurrent().readAndDispatch()) {
        LockSupport.parkNanos(500_000);
      }
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(IntToDoubleFunction seconds) {
    double[] all = IntStream.range(0, WARM_UP + ROUNDS).mapToDouble(seconds).toArray();
    return Arrays.stream(all, WARM_UP, all.length).sorted().toArray()[ROUNDS / 2];
  }

  private static void onUiThread(String what, NetworkEditor editor, Runnable action) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadCpuTime();
    action.run();
    Bench.waitForAnalysis(editor);
    print("%s, UI thread: %.0f ms", what, (threads.getCurrentThreadCpuTime() - start) / 1e6);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
