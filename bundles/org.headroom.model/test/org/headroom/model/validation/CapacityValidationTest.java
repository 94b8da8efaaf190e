package org.headroom.model.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.headroom.model.Models;
import org.headroom.model.network.Network;
import org.headroom.model.quantity.Rate;
import org.junit.jupiter.api.Test;

class CapacityValidationTest {
  private static final List<String> CAPACITIES =
      List.of("1G", "300M", "90M", "45M", "20M", "15M", "0M", "-5M", "fast");

  @Test
  void agreesWithAFullValidationOrLeavesItToThat() {
    Network network =
        Models.load(
            Models.file(
                """
                <link id='trunk' capacity='1G' reserved='20M'/>
                <link id='feed' capacity='300M'/>
                <link id='north' capacity='300M' sector='true'/>
                <flows id='web' route='trunk feed' traffic='60M' peakRate='100M' minThroughput='200M'/>
                <subscribers id='far' route='trunk north' accessRate='50M' trafficEach='2M' radioRate='40M'/>
                """));
    Random random = new Random(1);
    Validation before = Validator.check(network);
    int quick = 0;
    for (int edit = 0; edit < 900; edit++) {
      String capacity = CAPACITIES.get(random.nextInt(1 + random.nextInt(CAPACITIES.size())));
      network.getLinks().get(random.nextInt(3)).setCapacity(Rate.of(capacity));
      Validation full = Validator.check(network);
      Optional<Validation> after = CapacityValidation.after(before, network);
      if (after.isPresent()) {
        quick++;
        assertEquals(full.study(), after.get().study());
        assertEquals(Set.copyOf(full.findings()), Set.copyOf(after.get().findings()));
      }
      before = after.orElse(full);
    }
    assertTrue(quick > 200, "only " + quick + " edits were validated quickly");
  }
}
