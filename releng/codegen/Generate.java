import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates EMF model and edit code. Arguments: the bundles folder, bundle/path/to.genmodel. */
public class Generate {
  public static void main(String[] args) throws Exception {
    Path bundles = Path.of(args[0]).toAbsolutePath().normalize();
    try (Stream<Path> folders = Files.list(bundles)) {
      folders.filter(Files::isDirectory).forEach(Generate::registerProject);
    }
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);
    ResourceSet set = new ResourceSetImpl();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI uri = URI.createPlatformResourceURI(args[1], true);
    GenModel model = (GenModel) set.getResource(uri, true).getContents().get(0);
    model.reconcile();
    model.setCanGenerate(true);
    model.setValidateModel(true);
    check(model.diagnose());

    for (String folder : List.of(model.getModelDirectory(), model.getEditDirectory())) {
      if (!folder.endsWith("/src-gen")) {
        throw new IllegalStateException("Will only replace a src-gen folder, not " + folder);
      }
      delete(bundles.resolve(folder.substring(1)));
    }
    Generator generator = new Generator();
    generator.setInput(model);
    check(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    check(generator.generate(model, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, new BasicMonitor()));
  }

  private static void registerProject(Path folder) {
    EcorePlugin.getPlatformResourceMap()
        .put(folder.getFileName().toString(), URI.createFileURI(folder + "/"));
  }

  private static void delete(Path folder) throws Exception {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private static void check(Diagnostic diagnostic) {
    if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(diagnostic.toString());
    }
  }
}
