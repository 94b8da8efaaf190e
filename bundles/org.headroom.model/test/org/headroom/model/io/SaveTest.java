package org.headroom.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import net.jqwik.api.constraints.UniqueElements;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.core.support.InputException;
import org.headroom.model.Models;
import org.headroom.model.network.Flows;
import org.headroom.model.network.Link;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;
import org.headroom.model.network.Node;
import org.headroom.model.quantity.Rate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveTest {
  private static final NetworkFactory FACTORY = NetworkFactory.eINSTANCE;

  @Test
  void anEditTouchesNothingElse() throws IOException {
    Network network = ModelFiles.copy(ModelFiles.load(Models.FORMAT_1));
    network.getLinks().get(1).setCapacity(Rate.of(2.5e9));
    network.getLinks().get(0).setId("trunk");
    network.getLinks().get(0).setMetric(null);
    network.getNodes().get(1).setLabel("A \"hill\"");
    network.getNodes().add(2, node("mill"));
    String expected =
        Files.readString(Models.FORMAT_1)
            .replace("125 MB/s", "2.5 Gbit/s")
            .replace("backhaul", "trunk")
            .replace(" metric=\"10\"", "")
            .replace("'hill'/>", "'hill' label=\"A &quot;hill&quot;\"/>")
            .replace("tower -->", "tower -->\n  <node id=\"mill\"/>");
    assertEquals(expected, Models.text(network));
  }

  @Test
  void aHeadingOutlivesTheElementBelowIt() throws IOException {
    Network network =
        Models.load(Models.file("<!-- Sites -->\n<node id='a'/> <!-- old -->\n<node id='b'/>"));
    Node first = network.getNodes().remove(0);
    assertEquals(Models.file("<!-- Sites -->\n<node id='b'/>"), Models.text(network));
    network.getNodes().add(0, first);
    assertTrue(Models.text(network).contains("<node id='a'/> <!-- old -->"));
  }

  @Test
  void faultsSurviveASave() throws IOException {
    String text =
        Models.file(
            """
        <sharing policy='fair'/><sharing/> stray <![CDATA[<x>]]><?pi <y>?><!--> <z> -->
        <link id='a' capcity='1,500' fixed='maybe' from='nowhere' label='a > b'><note/></link>
        <flows id='f' route='a  a "no such"' traffic='lots'/><flow id='g'/>""");
    Network network = Models.load(text);
    network.getClasses().get(0).setId("h");
    assertEquals(text.replace("id='f'", "id='h'"), Models.text(network));
  }

  @Test
  void anEmptyRootOpensForItsFirstChild() throws IOException {
    Network network = Models.load("<Network xmlns='urn:headroom:network:1'/>");
    network.getNodes().add(node("a"));
    assertEquals(
        "<Network xmlns='urn:headroom:network:1'>\n  <node id=\"a\"/>\n</Network>",
        Models.text(network));
  }

  @Property(seed = "3", tries = 200)
  void anyIdsAndLabelsReadBack(
      @ForAll @UniqueElements
          List<
                  @StringLength(max = 5)
                  @Chars({
                    'a', ' ', '\'', '"', '/', '<', '&', '\n', '\t', '#', '%', '+', '?', 'é',
                    '\u00a0'
                  })
                  String>
              ids)
      throws IOException {
    Network network = FACTORY.createNetwork();
    Flows flows = FACTORY.createFlows();
    network.getClasses().add(flows);
    for (String id : ids) {
      Link link = FACTORY.createLink();
      link.setId(id);
      link.setLabel(id + "\ud83d\udce1");
      link.getRiskGroups().add(id);
      link.setTwin(link);
      network.getLinks().add(link);
      flows.getRoute().add(link);
    }
    Network loaded = Models.load(Models.bytes(network));
    assertTrue(EcoreUtil.equals(network, loaded), Models.text(network));
    for (EObject element : loaded.eContents()) {
      URI uri = URI.createURI(EcoreUtil.getURI(element).toString());
      assertSame(element, loaded.eResource().getEObject(uri.fragment()));
    }
  }

  @Property(seed = "4", tries = 200)
  void anyEditsReadBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Network network = ModelFiles.load(Models.FORMAT_1);
    for (int edit = 0; edit < 6; edit++) {
      int nodes = network.getNodes().size();
      switch (random.nextInt(6)) {
        case 0 -> network.getNodes().add(random.nextInt(nodes + 1), node("n" + edit));
        case 1 -> network.getModules().add(FACTORY.createLinkModule());
        case 2 ->
            network.eContents().stream()
                .skip(random.nextInt(8))
                .findFirst()
                .ifPresent(EcoreUtil::delete);
        case 3 -> ECollections.reverse(network.getClasses());
        case 4 -> network.setSharing(FACTORY.createSharing());
        default -> network.getLinks().forEach(link -> link.setId(link.getId() + " '"));
      }
    }
    String saved = Models.text(network);
    assertTrue(EcoreUtil.equals(network, Models.load(saved)), saved);
    assertTrue(saved.contains("<!-- Sites -->") && saved.contains("<!-- The end -->"), saved);
  }

  @Test
  void aResourceSetLoadsAndSaves(@TempDir Path folder) throws IOException {
    Path file = Files.copy(Models.FORMAT_1, folder.resolve("a model.headroom"));
    ResourceSet set = new ResourceSetImpl();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put(ModelFiles.EXTENSION, new NetworkResourceFactory());
    URI uri = URI.createFileURI(file.toString());
    Node hill = (Node) set.getEObject(uri.appendFragment("hill"), true);
    hill.setId("top");
    assertNull(hill.eResource().getEObject("hill"));
    assertEquals(uri.appendFragment("top"), EcoreUtil.getURI(hill));
    hill.eResource().save(null);
    assertEquals("top", ModelFiles.load(file).getLinks().get(0).getTo().getId());

    Resource broken =
        set.createResource(
            URI.createFileURI(
                Files.writeString(folder.resolve("b.headroom"), "\n<a/>").toString()));
    assertThrows(IOException.class, () -> broken.load(null));
    assertEquals(2, broken.getErrors().get(0).getLine());
  }

  @Test
  void whatCouldNotBeLoadedIsNotSaved(@TempDir Path folder) throws IOException {
    String crowded =
        IntStream.range(0, 99).mapToObj(k -> " a" + k + "=''").collect(Collectors.joining());
    String text = Models.file("<node id='a'/><node id='b'" + crowded + "/>");
    Path file = Files.writeString(folder.resolve("m.headroom"), text);
    Network network = ModelFiles.load(file);

    network.getNodes().get(0).setLabel("x".repeat(1_000_001));
    assertRefused(
        network, file, "the label of node \"a\" is past the limit of 1,000,000 characters");
    network.getNodes().get(0).setLabel("&".repeat(1_000_000));
    network.getNodes().get(1).setLabel("one more");
    assertRefused(network, file, "node \"b\" is past the limit of 100 attributes");
    assertEquals(text, Files.readString(file));

    network.getNodes().get(1).setLabel(null);
    ModelFiles.save(network, file);
    assertTrue(EcoreUtil.equals(network, ModelFiles.load(file)));

    // The reader counts every '<', and this file has as many as it takes.
    Network full = Models.load(Models.file("<!--" + "<".repeat(4_999_997) + "-->"));
    full.getNodes().add(node("a"));
    assertRefused(full, file, "5,000,000 tags");
  }

  private static void assertRefused(Network network, Path file, String words) {
    String message =
        assertThrows(InputException.class, () -> ModelFiles.save(network, file)).getMessage();
    assertTrue(message.contains(words), message);
  }

  private static Node node(String id) {
    Node node = FACTORY.createNode();
    node.setId(id);
    return node;
  }
}
