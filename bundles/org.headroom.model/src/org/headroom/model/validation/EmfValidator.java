package org.headroom.model.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.model.network.Network;

/**
 * Gives EMF's {@code Diagnostician} the findings of the {@link Validator} and no others. The data
 * of a diagnostic are the element, then the feature if there is one.
 */
public final class EmfValidator implements EValidator {
  /** The source of its diagnostics. */
  public static final String SOURCE = "org.headroom.model";

  /** EMF asks about one object at a time, so a run keeps the findings in its context. */
  private record Run(Network network, Map<EObject, List<Finding>> findings) {}

  @Override
  public boolean validate(EObject object, DiagnosticChain chain, Map<Object, Object> context) {
    if (!(EcoreUtil.getRootContainer(object) instanceof Network network)) {
      return true;
    }
    Run run = run(network, object, context == null ? new HashMap<>() : context);
    List<Finding> findings = run.findings().getOrDefault(object, List.of());
    if (chain != null) {
      findings.forEach(finding -> chain.add(diagnostic(finding)));
    }
    return findings.stream().noneMatch(Finding::isError);
  }

  @Override
  public boolean validate(
      EClass type, EObject object, DiagnosticChain chain, Map<Object, Object> context) {
    return validate(object, chain, context);
  }

  /** Any text can be stored; its element's findings say what is wrong with it. */
  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain chain, Map<Object, Object> context) {
    return true;
  }

  private static Run run(Network network, EObject object, Map<Object, Object> context) {
    if (object != network
        && context.get(Run.class) instanceof Run run
        && run.network() == network) {
      return run;
    }
    Run run =
        new Run(
            network,
            Validator.validate(network).stream().collect(Collectors.groupingBy(Finding::element)));
    context.put(Run.class, run);
    return run;
  }

  private static Diagnostic diagnostic(Finding finding) {
    return new BasicDiagnostic(
        finding.isError() ? Diagnostic.ERROR : Diagnostic.WARNING,
        SOURCE,
        0,
        finding.message(),
        Stream.concat(Stream.of(finding.element()), finding.feature().stream()).toArray());
  }
}
