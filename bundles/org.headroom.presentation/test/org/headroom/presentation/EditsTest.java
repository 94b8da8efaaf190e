package org.headroom.presentation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.headroom.diagram.Placement;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkPackage.Literals;
import org.headroom.model.network.Node;
import org.headroom.model.network.Traffic;
import org.headroom.presentation.sheet.ModelTable;
import org.junit.jupiter.api.Test;

class EditsTest {
  @Test
  void aChainDrawnFromNothingIsValidAndFedFromItsStart() {
    Sample sample = Sample.of("");
    List<Node> chain = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      chain.add((Node) done(Edits.addNode(sample.network(), 100 * k, 0)).subject());
    }
    done(Edits.connect(chain.get(2), chain.get(1)));
    done(Edits.connect(chain.get(1), chain.get(0)));
    for (EClass kind : ModelTable.GROUPS.kinds()) {
      assertSame(
          chain.get(2), ((Traffic) done(Edits.attach(chain.get(0), kind)).subject()).getFrom());
    }
    assertEquals(List.of(), sample.errors());
    assertEquals("site\n100 subscribers and others", Labels.site(chain.get(0)));
  }

  @Test
  void newTrafficFollowsTheFixedRouteOfItsNeighbours() {
    Sample sample = Sample.valley();
    Traffic added = (Traffic) done(Edits.attach(sample.node("dale"), Literals.FLOWS)).subject();
    assertEquals(((Traffic) sample.get("farm")).getRoute(), added.getRoute());
  }

  @Test
  void onlyDifferentSitesOfOneNetworkConnect() {
    Sample sample = Sample.valley();
    assertTrue(Edits.canConnect(sample.get("pop"), sample.get("hill")));
    assertFalse(Edits.canConnect(sample.get("pop"), sample.get("pop")));
    assertFalse(Edits.canConnect(sample.get("pop"), sample.get("up")));
    assertFalse(Edits.canConnect(sample.get("pop"), Sample.valley().get("hill")));
  }

  @Test
  void aRenameKeepsTheIdUnlessItIsAPlaceholder() {
    Sample sample = Sample.valley();
    done(Edits.rename(sample.get("hill"), " High Hill "));
    assertEquals("High Hill", sample.get("hill").getLabel());

    Node fresh = (Node) done(Edits.addNode(sample.network(), 0, 0)).subject();
    Link link = (Link) done(Edits.connect(sample.node("pop"), fresh)).subject();
    done(Edits.rename(fresh, "Dale"));
    assertEquals("dale-2", fresh.getId());
    assertEquals("pop-to-dale-2", link.getId());
  }

  @Test
  void deletingASiteTakesItsLinksAndTheTrafficThatNeedsThem() {
    Sample sample = Sample.valley();
    Deletion deletion = new Deletion(List.of(sample.get("dale")));
    assertEquals(Optional.of("1 link and 2 groups"), deletion.consequences());
    done(deletion.edit());
    assertEquals(List.of(sample.get("fibre"), sample.get("guests")), sample.network().getClasses());
    assertEquals(List.of(), sample.errors());
  }

  @Test
  void twinsAreOneLineAndMoveTogether() {
    Sample sample = Sample.valley();
    Link up = (Link) sample.get("up");
    Link down = (Link) sample.get("down");
    assertTrue(DuplexLinks.isDrawn(up));
    assertFalse(DuplexLinks.isDrawn(down));
    done(Edits.reconnect(down, sample.node("dale"), sample.node("pop")));
    assertSame(sample.get("dale"), up.getTo());
    done(new Deletion(List.of(down)).edit());
    assertNull(up.getTwin());
  }

  @Test
  void theDiagramOfAFaultyModelSkipsWhatIsUnknown() {
    Sample sample =
        Sample.of(
            """
              <node id="a" x="left" y="3"/>
              <link id="l" from="a" to="nowhere" twin="l" capacity="fast"/>
              <subscribers id="s" route="l l gone" count="many"/>
              <flows id="f"/>
            """);
    Diagram diagram = new Diagram(sample.network());
    assertEquals(2, Placement.of(diagram.graph()).size());
    assertEquals(1, diagram.position(sample.get("s")));
    assertEquals(-1, diagram.position(sample.get("f")));
  }

  @Property(seed = "3", tries = 60)
  void editsLeaveNoLooseReferenceAndUndoRestoresTheFile(@ForAll long seed) {
    Random random = new Random(seed);
    Sample sample = Sample.valley();
    String before = sample.saved();
    BasicCommandStack stack = new BasicCommandStack();
    for (int step = 0; step < 12; step++) {
      stack.execute(randomEdit(sample.network(), random));
      for (EObject element : sample.network().eContents()) {
        element
            .eCrossReferences()
            .forEach(other -> assertSame(sample.network(), other.eContainer()));
      }
    }
    String after = sample.saved();
    while (stack.canUndo()) {
      stack.undo();
    }
    assertEquals(before, sample.saved());
    while (stack.canRedo()) {
      stack.redo();
    }
    assertEquals(after, sample.saved());
  }

  private static Edit randomEdit(Network network, Random random) {
    List<Node> nodes = network.getNodes();
    if (nodes.size() < 2) {
      return Edits.addNode(network, random.nextInt(500), random.nextInt(500));
    }
    int first = random.nextInt(nodes.size());
    Node node = nodes.get(first);
    List<EObject> all = network.eContents();
    return switch (random.nextInt(6)) {
      case 0 -> Edits.addNode(network, 1, 2);
      case 1 -> Edits.connect(node, nodes.get((first + 1) % nodes.size()));
      case 2 -> Edits.attach(node, Literals.SUBSCRIBERS);
      case 3 -> Edits.rename(node, "Name " + random.nextInt(3));
      case 4 -> Edits.move(node, random.nextInt(500), 7);
      default -> new Deletion(List.of(all.get(random.nextInt(all.size())), all.get(0))).edit();
    };
  }

  private static Edit done(Edit edit) {
    assertTrue(edit.canExecute());
    edit.execute();
    return edit;
  }
}
