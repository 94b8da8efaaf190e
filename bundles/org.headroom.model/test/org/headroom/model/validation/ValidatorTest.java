package org.headroom.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.headroom.core.support.InputException;
import org.headroom.model.Models;
import org.headroom.model.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidatorTest {
  /** Line 2 of every case; the case itself is on line 3. */
  private static final String CHAIN =
      "<node id='pop'/><node id='hill'/><node id='farm'/><link id='trunk' from='pop' to='hill' capacity='1G'/><link id='radio' from='hill' to='farm' capacity='100M'/>\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      unknown-element | <subscriber id='s'/> | Did you mean <subscribers>?
      unknown-element | <sharing/><sharing/> | a second <sharing>
      unknown-element | <link id='x' capacity='1G'><label/></link> | cannot hold <label>
      unknown-element | link id='x'/> | outside any tag
      unknown-attribute | <link id='x' capcity='1G'/> | Did you mean capacity?
      unknown-attribute | <link id='x' capacity='1G' colour='red'/> | It takes id, label, from
      unknown-choice | <sharing policy='alphafare' alpha='2'/> | Use one of balanced
      unknown-choice | <link id='x' capacity='1G' fixed='maybe'/> | true, false
      missing-value | <link capacity='1G'/> | no id
      missing-value | <link id='x'/> | capacity is missing
      missing-value | <sharing policy='alphaFair'/> | alpha is missing
      missing-value | <population id='p' route='trunk' count='1' thinkTime='1 s'/> | meanSize is missing
      duplicate-id | <link id='pop' capacity='1G'/> | node "pop" on line 2
      unknown-id | <flows id='f' route='trunk radoi' traffic='1M'/> | Did you mean "radio"?
      unknown-id | <flows id='f' route='trunk,radio' traffic='1M'/> | with spaces alone
      unknown-id | <flows id='f' from='trunk' to='farm' traffic='1M'/> | needs a node
      bad-quantity | <link id='x' capacity='100'/> | link "x": capacity "100" has no unit
      impossible-value | <link id='x' capacity='0 bit/s'/> | above zero
      impossible-value | <link id='x' from='pop' to='farm' capacity='1G' metric='inf'/> | 1e15
      size-distribution | <flows id='f' route='trunk' traffic='1M' sizeDistribution='pareto(shape=1)'/> | above 1
      link-ends | <link id='x' from='pop' capacity='1G'/> | only one end
      twin | <link id='x' from='pop' to='hill' capacity='1G' twin='trunk'/> | must run from "hill" to "pop"
      twin | <link id='x' capacity='1G' twin='trunk'/><link id='y' capacity='1G' twin='trunk'/> | at most one twin
      route-or-ends | <flows id='f' traffic='1M'/> | crosses no link
      route-or-ends | <flows id='f' route='trunk' from='pop' to='hill' traffic='1M'/> | both
      route-or-ends | <flows id='f' from='pop' to='pop' traffic='1M'/> | same site
      broken-route | <flows id='f' route='trunk trunk' traffic='1M'/> | twice
      broken-route | <link id='x' from='pop' to='farm' capacity='1G'/><flows id='f' route='trunk x' traffic='1M'/> | ends at "hill"
      unreachable | <flows id='f' from='farm' to='pop' traffic='1M'/> | cannot be reached
      isolated-node | <node id='x'/> | warning
      no-effect | <flows id='f' route='trunk' traffic='1M' weight='2'/> | warning
      overloaded-link | <link id='x' capacity='1G'/><flows id='f' route='x' traffic='1G'/> | warning: link "x": it is offered 1 Gbit/s
      overloaded-access | <subscribers id='s' route='trunk' accessRate='5M' trafficEach='5M'/> | warning
      peak-above-capacity | <subscribers id='s' from='pop' to='farm' accessRate='1G' trafficEach='5M'/> | link "radio"
      target-above-peak | <flows id='f' route='trunk' traffic='1M' peakRate='5M' minThroughput='6M'/> | warning
      unknown-element | <defaults/><defaults/> | a second <defaults>
      missing-value | <profile id='p'/> | hours is missing
      missing-value | <flows id='f' route='trunk' traffic='1M' minPassRate='80 %'/> | testSpeed is missing
      bad-quantity | <profile id='p' hours='50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50'/> | has 23 values
      bad-quantity | <profile id='p' hours='50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 -1'/> | from 23:00
      bad-quantity | <defaults growth='-100 %'/> | more than -100 %
      duplicate-id | <profile id='p' hours='50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 1'/><profile id='p' hours='50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 2'/> | profile "p" on line 3
      unknown-id | <profile id='homes' hours='50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 1'/><defaults profile='home'/> | Did you mean "homes"?
      unknown-id | <flows id='f' route='trunk' traffic='1M' profile='trunk'/> | no such profile
      impossible-value | <defaults testSpeed='0 %'/> | above zero
      reserved-above-capacity | <link id='x' capacity='1G' reserved='1000M'/> | leaves nothing
      radio-rate | <link id='x' capacity='1G' sector='true'/><flows id='f' route='x' traffic='1M' radioRate='2G'/> | above the 1 Gbit/s of link "x"
      radio-rate | <link id='x' from='pop' to='hill' capacity='1G' sector='true'/><link id='y' from='hill' to='farm' capacity='1G' sector='true'/><flows id='f' from='pop' to='farm' traffic='1M' radioRate='9M'/> | two sectors
      profile-scale | <profile id='p' hours='.5 .5 .5 .5 .5 .5 .5 .5 .5 .5 .5 .5 .5 .5 .5 .5 .5 .5 .5 .5 .5 .5 .5 1'/> | warning
      no-effect | <flows id='f' route='trunk' traffic='1M' radioRate='9M'/> | no sector
      no-effect | <flows id='f' route='trunk' traffic='1M' rtt='9 ms'/> | meanSize
      no-effect | <defaults rtt='9 ms'/><flows id='f' route='trunk' traffic='1M'/><flows id='g' route='trunk' traffic='1M'/> | defaults: rtt
      no-effect | <defaults minPassRate='80 %'/><flows id='f' route='trunk' traffic='1M'/><flows id='g' route='trunk' traffic='1M'/> | testSpeed
      overloaded-link | <link id='x' capacity='1G' reserved='600M'/><flows id='f' route='x' traffic='500M'/> | 1.1 Gbit/s, with the 600 Mbit/s reserved
      overloaded-link | <link id='x' capacity='1G' sector='true'/><flows id='f' route='x' traffic='120M' radioRate='100M'/> | 120 % of its airtime
      overloaded-link | <profile id='p' hours='50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 200'/><link id='x' capacity='1G'/><flows id='f' route='x' traffic='600M' profile='p'/> | at 23:00 it is offered 1.2 Gbit/s
      overloaded-access | <profile id='p' hours='50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 200'/><subscribers id='s' route='trunk' accessRate='5M' trafficEach='3M' profile='p'/> | 200 %
      peak-above-capacity | <link id='x' capacity='1G' reserved='600M'/><flows id='f' route='x' traffic='1M' peakRate='500M'/> | 400 Mbit/s that reserved
      peak-above-capacity | <link id='x' capacity='1G' sector='true'/><flows id='f' route='x' traffic='1M' peakRate='50M' radioRate='40M'/> | 40 Mbit/s that its radio
      target-above-peak | <flows id='f' route='trunk' traffic='1M' peakRate='5M' testSpeed='6M'/> | testSpeed of 6
      target-above-peak | <defaults testSpeed='6M'/><flows id='f' route='trunk' traffic='1M' peakRate='5M'/><flows id='g' route='trunk' traffic='1M' peakRate='5M'/> | flows "f" and 1 more
      """)
  void eachFaultGivesOneFinding(String rule, String body, String words) {
    List<Finding> findings = Validator.validate(model(body));
    assertEquals(List.of(rule), findings.stream().map(Finding::rule).toList());
    String line = findings.get(0).toString();
    assertTrue(line.startsWith("m.headroom:3: ") && line.contains(words), line);

    Diagnostic emf = Diagnostician.INSTANCE.validate(model(body));
    assertEquals(
        findings.get(0).isError() ? Diagnostic.ERROR : Diagnostic.WARNING, emf.getSeverity());
    assertEquals(
        List.of(findings.get(0).message()),
        emf.getChildren().stream().map(Diagnostic::getMessage).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<flows id='f' route='radio trunk' traffic='0 bit/s'/>",
        "<sharing policy='alphaFair' alpha='inf'/>",
        "<profile id='f' hours='50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 50 60'/><flows id='f' route='trunk' traffic='1.5G' profile='f' growth='-5 %'/>",
        "<defaults meanSize='1 MB' testSpeed='80 %'/><population id='p' route='radio' count='3' thinkTime='1 s' minPassRate='9 %' rtt='1 ms'/>",
        "<defaults minPassRate='80 %' rtt='1 ms'/><flows id='f' route='trunk' traffic='1M'/><flows id='g' route='trunk' traffic='1M' testSpeed='1M' meanSize='1 MB'/>",
        "<link id='x' capacity='173.3M' sector='true'/><flows id='f' route='x' traffic='1M' peakRate='28.9M' radioRate='28.9M'/>",
        "<population id='p' route='radio' count='1000' meanSize='1 GB' thinkTime='1 s'/>",
        "<flows id='f' route='later' traffic='1M'/><link id='later' capacity='1G'/>"
      })
  void thereIsNothingToFindIn(String body) {
    assertEquals(List.of(), Validator.validate(model(body)));
    assertEquals(List.of(), Diagnostician.INSTANCE.validate(model(body)).getChildren());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<link id='x' Capacity='1G'/>",
        "<link id='x' capacity='1 Gbit'/>",
        "<link id='pop' capacity='1G'/>",
        "<link id='x' capacity='1G' fixed='flase'/>",
        "<sharing policy='balnced'/>",
        "<sharing alpha='2'/>",
        "<flows id='f' rout='trunk radio' traffic='1M'/>",
        "<flows id='f' route='trunk Radio' traffic='1M'/>",
        "<flows id='f' from='pop' to='frm' traffic='1M'/>"
      })
  void theFixMendsTheModelAndItsFile(String body) throws IOException {
    Network network = model(body);
    Finding finding = Validator.validate(network).get(0);
    Finding.Fix fix = finding.fix().orElseThrow();
    fix.value()
        .ifPresentOrElse(
            value -> finding.element().eSet(fix.feature(), value),
            () -> finding.element().eUnset(fix.feature()));
    assertEquals(List.of(), Validator.validate(network));
    assertEquals(List.of(), Validator.validate(Models.load(Models.bytes(network))));
  }

  @Test
  void everyFindingHasTheLineOfItsAttribute() {
    Network network = model("<flows id='f'\n from='farm'\n to='pop'\n traffic='1'\n peak='1M'/>");
    assertEquals(
        List.of(5, 6, 7), Validator.validate(network).stream().map(Finding::line).toList());
  }

  @Test
  void idsWithOneHashAreToldApart() {
    StringBuilder body = new StringBuilder();
    for (int k = 0; k <= 128; k++) {
      String id =
          Integer.toBinaryString(128 + Math.min(k, 127)).replace("0", "Aa").replace("1", "BB");
      body.append("<link id='").append(id).append("' capacity='1G'/>\n");
    }
    List<Finding> findings = Validator.validate(model(body.toString()));
    assertEquals(List.of(131), findings.stream().map(Finding::line).toList());
    assertTrue(findings.get(0).message().contains("on line 130"), findings::toString);
  }

  @Test
  void aDeletedLinkIsAnUnknownOne() {
    Network network = model("<flows id='f' route='trunk radio' traffic='1M'/>");
    network.getLinks().remove(0);
    InputException refusal =
        assertThrows(InputException.class, () -> Validator.check(network).requireStudy());
    assertTrue(
        refusal.getMessage().contains("\"trunk\", but there is no such link"),
        refusal.getMessage());
  }

  private static Network model(String body) {
    return Models.load(Models.file(CHAIN + body));
  }
}
