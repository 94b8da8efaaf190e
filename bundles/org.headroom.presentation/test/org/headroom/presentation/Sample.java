package org.headroom.presentation;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.network.Node;
import org.headroom.model.validation.Finding;
import org.headroom.model.validation.Validator;

/** A small model for tests. */
public record Sample(Network network) {
  /** A core, two sites, a duplex and a one-way link, and traffic of each kind. */
  public static Sample valley() {
    return of(
        """
          <module capacity="10 Gbit/s" cost="4"/>
          <node id="pop" label="Main PoP"/>
          <node id="hill"/>
          <node id="dale"/>
          <!-- The radio. -->
          <link id="up" from="pop" to="hill" capacity="1 Gbit/s" twin="down"/>
          <link id="down" from="hill" to="pop" capacity="200M"/>
          <link id="spur 10" label="=1+1" from="hill" to="dale" capacity="0.5G" riskGroups="duct pole" fixed="true"/>
          <subscribers id="fibre" route="up" count="1500" accessRate="300M" trafficEach="0.1M"/>
          <subscribers id="farm" route="up 'spur 10'" accessRate="50M" trafficEach="2M"/>
          <flows id="guests" from="pop" to="hill" traffic="60M" label="say &quot;hi&quot;"/>
          <population id="school" from="pop" to="dale" count="30" meanSize="5 MB" thinkTime="20 s"/>
        """);
  }

  /** A model of these elements. */
  public static Sample of(String elements) {
    String text =
        "<headroom:Network xmlns:headroom=\"urn:headroom:network:1\">\n"
            + elements
            + "</headroom:Network>\n";
    return new Sample(
        ModelFiles.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "sample"));
  }

  /** The element with an id. */
  public Element get(String id) {
    return new Ids(network).find(id).orElseThrow();
  }

  /** The node with an id. */
  public Node node(String id) {
    return (Node) get(id);
  }

  /** The file that a save would write. */
  public String saved() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ModelFiles.save(network, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /** The messages of the errors that validation finds. */
  public List<String> errors() {
    return Validator.validate(network).stream()
        .filter(Finding::isError)
        .map(Finding::message)
        .toList();
  }
}
