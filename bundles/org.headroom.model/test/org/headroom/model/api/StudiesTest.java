package org.headroom.model.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.headroom.core.Link;
import org.headroom.core.Problem;
import org.headroom.core.Profile;
import org.headroom.core.Targets;
import org.headroom.core.TestSpeed;
import org.headroom.core.TrafficClass;
import org.headroom.core.Traits;
import org.headroom.model.Models;
import org.headroom.model.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudiesTest {
  private static final String TEXT =
      Models.file(
          """
          <subscribers id='a' route='ap' accessRate='50M' trafficEach='1M'/>
          <subscribers id='b' route='ap' accessRate='20M' trafficEach='2M'/>
          <subscribers id='own' route='ap' accessRate='50M' trafficEach='1M' radioRate='50M' minThroughput='5M'
              testSpeed='9M' minPassRate='50 %' rtt='1 s' meanSize='1 B' growth='-5 %' maxCongestion='1 %'/>
          <link id='ap' capacity='200M' reserved='10M' sector='yes'/>
          <defaults minThroughput='80 %' maxCongestion='5 %' testSpeed='70 %' minPassRate='90 %' rtt='20 ms'
              meanSize='5 MB' profile='day' growth='20 %'/>
          <profile id='day' hours='0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23'/>""");

  @TempDir Path folder;

  @Test
  void aClassTakesTheDefaultsThatItDoesNotState() throws IOException {
    Problem problem = Studies.load(write(TEXT)).problem();
    assertEquals(List.of(new Link("ap", "ap", 2e8, 1e7, true)), problem.links());
    Traits day =
        Traits.NONE.withProfile(
            Profile.of(IntStream.range(0, 24).mapToDouble(h -> h / 100.0).toArray()));

    TrafficClass plain = problem.classes().get(0);
    assertEquals(
        Targets.NONE.withMinShareOfPeak(0.8).withMaxCongestion(0.05).withMinPassRate(0.9),
        plain.targets());
    assertEquals(
        day.withGrowth(0.2).withRtt(0.02).withTestSpeed(TestSpeed.ofShare(0.7)), plain.traits());
    assertEquals(OptionalDouble.of(4e7), plain.meanSize());
    assertSame(plain.traits(), problem.classes().get(1).traits());
    assertSame(plain.targets(), problem.classes().get(1).targets());

    TrafficClass own = problem.classes().get(2);
    assertEquals(
        Targets.NONE.withMinThroughput(5e6).withMaxCongestion(0.01).withMinPassRate(0.5),
        own.targets());
    assertEquals(
        day.withGrowth(-0.05).withRtt(1).withTestSpeed(TestSpeed.ofRate(9e6)).withRadioShare(0.25),
        own.traits());
    assertEquals(OptionalDouble.of(8), own.meanSize());
  }

  @Test
  void anEditIsSavedAlone() throws IOException {
    Path file = write(TEXT);
    Network network = Studies.read(file);
    network.getProfiles().get(0).setId("week");
    Studies.save(network, file);
    assertEquals(TEXT.replace("'day'", "'week'"), Files.readString(file));
  }

  @Test
  void aRefusalNamesItsPlace() throws IOException {
    Path file = write(TEXT.replace("200M", "200"));
    String message = assertThrows(ModelException.class, () -> Studies.load(file)).getMessage();
    assertTrue(message.startsWith(file + ":6: error: link \"ap\""), message);
    assertThrows(ModelException.class, () -> Studies.load(folder.resolve("none.headroom")));
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("m.headroom"), text);
  }
}
