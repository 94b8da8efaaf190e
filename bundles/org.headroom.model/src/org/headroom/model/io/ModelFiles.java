package org.headroom.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.InputException;
import org.headroom.model.network.Network;
import org.headroom.model.xml.NetworkReader;
import org.headroom.model.xml.NetworkWriter;
import org.headroom.model.xml.Origin;
import org.headroom.model.xml.UnreadableException;

/**
 * Loads and saves {@code .headroom} files. Any well-formed file loads, whatever its values; the
 * validator reports those. A save changes only what was edited, byte for byte.
 */
public final class ModelFiles {
  /** The extension of model files, without the dot. */
  public static final String EXTENSION = "headroom";

  private ModelFiles() {}

  /**
   * Loads a file into a resource of its own.
   *
   * @throws InputException if it cannot be read; a {@link ModelFileException} if it is no model
   */
  public static Network load(Path file) {
    URI location = URI.createFileURI(file.toAbsolutePath().toString());
    try {
      return housed(NetworkReader.read(file), location);
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    } catch (UnreadableException e) {
      throw new ModelFileException(file.toString(), e);
    }
  }

  /**
   * Loads a stream, which it leaves open; {@code name} stands for it in messages.
   *
   * @throws InputException if it cannot be read; a {@link ModelFileException} if it is no model
   */
  public static Network load(InputStream in, String name) {
    try {
      return housed(NetworkReader.read(in, name), URI.createURI(URI.encodeSegment(name, false)));
    } catch (IOException e) {
      throw new InputException(name + ": error: cannot read it: " + e.getMessage(), e);
    } catch (UnreadableException e) {
      throw new ModelFileException(name, e);
    }
  }

  /**
   * Saves so that a full disk or a kill leaves the old file whole.
   *
   * @throws InputException if it cannot be written, or would be past a limit of the reader
   */
  public static void save(Network network, Path file) {
    AtomicFiles.write(file, out -> save(network, out));
  }

  /**
   * Writes to a stream, which it flushes and leaves open. Past a limit of the reader, it fails
   * part-way.
   */
  public static void save(Network network, OutputStream out) throws IOException {
    NetworkWriter.write(network, out);
  }

  /** A deep copy in a resource of its own, with the same name, lines and comments. */
  public static Network copy(Network network) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier(false);
    Network copy = (Network) copier.copy(network);
    copier.copyReferences();
    Origin.of(network).ifPresent(origin -> copy.eAdapters().add(origin.copy(copier)));
    return network.eResource() == null ? copy : housed(copy, network.eResource().getURI());
  }

  /** The line on which an element started when its file was loaded; 0 if it is newer. */
  public static int lineOf(EObject element) {
    return Origin.of(element).map(origin -> origin.line(element)).orElse(0);
  }

  /** What messages call the file of a network. */
  public static String nameOf(Network network) {
    Resource resource = network.eResource();
    return Origin.of(network)
        .map(Origin::name)
        .orElseGet(() -> NetworkResource.name(resource == null ? null : resource.getURI()));
  }

  /** The folder of a network's file, against which it names other files; empty if it has none. */
  public static Optional<Path> folderOf(Network network) {
    return Optional.ofNullable(network.eResource())
        .map(Resource::getURI)
        .map(uri -> uri.isPlatform() ? CommonPlugin.resolve(uri) : uri)
        .filter(uri -> uri.isFile() && !uri.isRelative())
        .map(uri -> Path.of(uri.toFileString()).getParent());
  }

  private static Network housed(Network network, URI location) {
    new NetworkResource(location).getContents().add(network);
    return network;
  }
}
