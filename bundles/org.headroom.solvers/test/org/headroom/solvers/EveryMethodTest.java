package org.headroom.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.headroom.core.Accuracy;
import org.headroom.core.Fit;
import org.headroom.core.Problem;
import org.headroom.core.Progress;
import org.headroom.core.Result;
import org.headroom.core.Solver;
import org.headroom.core.TrafficClass;

class EveryMethodTest {
  @Property(seed = "71", tries = 60)
  void everyMethodAnswersOrSaysWhyNot(@ForAll long seed, @ForAll Networks.Mix mix) {
    Random random = new Random(seed);
    double load = List.of(1e-9, 0.4, 0.99999, 1.0, 3.0).get(random.nextInt(5));
    Problem loaded = Networks.random(seed, 1 + random.nextInt(3), 1 + random.nextInt(2), mix, load);
    List<TrafficClass> classes = new ArrayList<>(loaded.classes());
    classes.add(Networks.flows(0, 0));
    Problem problem = loaded.withClasses(classes);
    Result reference = null;
    for (Solver solver : Networks.ANALYSIS.solvers()) {
      boolean quick = load < 0.5 || !solver.name().equals("states");
      if (quick && Networks.ANALYSIS.assess(problem, solver.name()) instanceof Fit.Applies) {
        Result result = Networks.ANALYSIS.solve(problem, solver.name(), Progress.NONE);
        assertEquals(classes.size(), result.classes().size());
        if (result.classes().stream().allMatch(c -> c.accuracy() == Accuracy.EXACT)) {
          reference = reference == null ? result : reference;
          Networks.assertAgree(reference, result, 1e-6);
        }
      }
    }
  }
}
