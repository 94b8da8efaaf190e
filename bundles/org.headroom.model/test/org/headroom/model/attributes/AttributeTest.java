package org.headroom.model.attributes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.headroom.model.network.NetworkPackage;
import org.headroom.model.network.NetworkPackage.Literals;
import org.junit.jupiter.api.Test;

class AttributeTest {
  @Test
  void everyAttributeIsDeclaredAndInTheManual() throws IOException {
    String manual = Files.readString(Path.of("../../docs/model-format.md"));
    for (Attribute attribute : types().flatMap(type -> Attribute.of(type).stream()).toList()) {
      String name = attribute.name();
      assertTrue(Character.isUpperCase(attribute.label().charAt(0)), name);
      assertTrue(attribute.help().endsWith("."), name);
      assertFalse(attribute.isRequired() && attribute.example().isEmpty(), name);
      assertTrue(manual.contains("`" + name + "`"), name);
      if (!attribute.example().isEmpty() && attribute.type() != ValueType.HOURS) {
        attribute
            .type()
            .read(attribute.example())
            .ifPresent(value -> assertTrue(value.isValid(), name));
      }
    }
  }

  @Test
  void trafficKindsKnowsEveryKind() {
    assertEquals(
        List.of(Literals.FLOWS, Literals.SUBSCRIBERS, Literals.POPULATION),
        types().filter(type -> type.getEAllSuperTypes().contains(Literals.TRAFFIC)).toList());
  }

  private static Stream<EClass> types() {
    return NetworkPackage.eINSTANCE.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast);
  }
}
