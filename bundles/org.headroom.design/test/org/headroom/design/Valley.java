package org.headroom.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.headroom.diagram.WhatIf;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.validation.Finding;
import org.headroom.model.validation.Validator;
import org.headroom.ui.editing.Findings;
import org.headroom.workspace.Solved;

/** The model of the example project, with whatever results a test gives it. */
final class Valley {
  static final Path PROJECT = Path.of("../../examples/sirius");

  final Network network = ModelFiles.load(PROJECT.resolve("valley.headroom"));
  Optional<Solved> solved = Optional.empty();
  Optional<WhatIf> whatIf = Optional.empty();
  boolean stale;

  <T extends Element> T get(Class<T> kind, String id) {
    return network.eContents().stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .filter(element -> id.equals(element.getId()))
        .findFirst()
        .orElseThrow();
  }

  List<Finding> errors() {
    return Validator.validate(network).stream().filter(Finding::isError).toList();
  }

  Outcomes outcomes() {
    ElementResults last =
        solved.map(results -> new ElementResults(results, whatIf)).orElse(ElementResults.NONE);
    return new Outcomes(last, stale, new Findings(Validator.validate(network)));
  }
}
