package org.headroom.planning.compare;

import static org.headroom.planning.Studies.flows;
import static org.headroom.planning.Studies.links;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import org.headroom.core.Link;
import org.headroom.planning.Assessment;
import org.headroom.planning.Studies;
import org.junit.jupiter.api.Test;

class StudyDifferenceTest {
  @Test
  void matchesByIdWhateverTheOrder() {
    Assessment before =
        Studies.assess(
            links(10, 10, 10),
            flows("a", 5, 6, 0),
            flows("b", 2, 1, 1),
            flows("gone", 1, 1, 2),
            flows("same", 1, 1, 2));
    Assessment after =
        Studies.assess(
            List.of(new Link("l2", 10), new Link("l1", 10), new Link("l0", 20)),
            flows("same", 1, 1, 0),
            flows("new", 1, 1, 0),
            flows("b", 4, 1, 1),
            flows("a", 5, 6, 2));
    StudyDifference difference = StudyDifference.of(before, after);
    assertEquals(
        List.of("b LOSES", "a GAINS", "gone REMOVED", "new ADDED", "same SAME"),
        difference.groups().stream().map(pair -> pair.id() + " " + pair.effect()).toList());
    assertEquals(6.0 / 8 - 1, difference.groups().get(0).speedChange().orElseThrow(), 1e-9);
    assertEquals(
        List.of("l0 capacity", "b traffic", "gone removed", "new added"),
        difference.edits().stream().map(edit -> edit.id() + " " + edit.field().key()).toList());
    assertEquals("l0", difference.links().get(0).id());
  }

  @Test
  void anOverloadIsALossWithNoSpeedToCompare() {
    StudyDifference.GroupPair pair =
        StudyDifference.of(
                Studies.assess(links(10), flows("a", 5, 1, 0)),
                Studies.assess(links(4), flows("a", 5, 1, 0)))
            .groups()
            .get(0);
    assertEquals(StudyDifference.Effect.LOSES, pair.effect());
    assertEquals(OptionalDouble.empty(), pair.speedChange());
  }
}
