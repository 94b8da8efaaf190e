package org.headroom.ui.tests.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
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
import org.headroom.ui.tests.Workbench;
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
  private static final int ROUNDS = 5;
  private static final int WARM_UP = 3;

  /** In milliseconds; processor time is that of all threads. */
  private record Cost(double elapsed, double processor) {}

  @RegisterExtension final Desk desk = new Desk();

  @Test
  void editOneCapacityAmongManySubscribers() throws CoreException {

    IFile file = desk.write("large.headroom", EditorBenchmark.accessNetwork());
    NetworkEditor editor = Workbench.open(file);
    Panel groups = desk.view(GroupsView.ID);
    Workbench.waitForAnalysis(editor);
    LiveAnalysis live = editor.model().analysis().orElseThrow();
    List<Cost> full = rounds(round -> fullAnalysis(file));
    print(
        "a full analysis (validate, compile, solve, judge): %.0f ms, %.0f ms of processor time",
        median(full, Cost::elapsed), median(full, Cost::processor));
    for (String id : List.of("port-7", "metro-3", "core")) {
      Link link = (Link) Workbench.element(editor, id);
      double capacity = link.getCapacity().value();
      List<Cost> edits = rounds(round -> edit(editor, link, capacity * (round + 11) / 10));
      print(
          "from an edit of %s to new results: %.0f ms, %.3f of a full analysis (%.3f by processor time)",
          id,
          median(edits, Cost::elapsed),
          median(edits, Cost::elapsed) / median(full, Cost::elapsed),
          median(edits, Cost::processor) / median(full, Cost::processor));
    }
    DataTable table = groups.table();
    assertEquals(live.network().getClasses().size(), table.lineCount());
    onUiThread("sorting the results", editor, () -> table.sortBy("Speed"));
    onUiThread("filtering them", editor, () -> table.setFilter("u"));
    onUiThread("selecting them all", editor, table::selectAll);
  }

  /** Of a copy that is already loaded, with nothing remembered. */
  private static Cost fullAnalysis(IFile file) {
    LiveAnalysis fresh = LiveAnalysis.of(ModelFiles.load(file.getLocation().toPath()));
    Runnable listener = () -> {};
    Cost cost = untilResults(fresh, () -> fresh.addListener(listener));
    fresh.removeListener(listener);
    return cost;
  }

  private static Cost edit(NetworkEditor editor, Link link, double capacity) {
    Edit change =
        new Edit("Set Capacity")
            .set(link, NetworkPackage.Literals.LINK__CAPACITY, Rate.of(capacity));
    Cost cost =
        untilResults(editor.model().analysis().orElseThrow(), () -> editor.model().execute(change));
    Workbench.waitForAnalysis(editor);
    return cost;
  }

  private static Cost untilResults(LiveAnalysis live, Runnable cause) {
    long busy = processorMillis();
    long start = System.nanoTime();
    cause.run();
    while (live.solved().isEmpty() || live.isStale()) {
      assertEquals("", live.failure());
      if (!Display.getCurrent().readAndDispatch()) {
        LockSupport.parkNanos(1_000_000);
      }
    }
    return new Cost((System.nanoTime() - start) / 1e6, processorMillis() - busy);
  }

  private static long processorMillis() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }

  private static List<Cost> rounds(IntFunction<Cost> round) {
    return IntStream.range(0, WARM_UP + ROUNDS)
        .mapToObj(round)
        .toList()
        .subList(WARM_UP, WARM_UP + ROUNDS);
  }

  private static double median(List<Cost> costs, ToDoubleFunction<Cost> of) {
    return costs.stream().mapToDouble(of).sorted().toArray()[costs.size() / 2];
  }

  private static void onUiThread(String what, NetworkEditor editor, Runnable action) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long start = threads.getCurrentThreadCpuTime();
    action.run();
    Workbench.waitForAnalysis(editor);
    print("%s, UI thread: %.0f ms", what, (threads.getCurrentThreadCpuTime() - start) / 1e6);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
