package org.headroom.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.headroom.core.support.AtomicFiles;
import org.headroom.core.support.InputException;
import org.headroom.model.network.DayProfile;
import org.headroom.model.network.Element;
import org.headroom.model.network.Network;
import org.headroom.model.xml.NetworkReader;
import org.headroom.model.xml.NetworkWriter;
import org.headroom.model.xml.UnreadableException;

/** A model file as EMF sees it. Other files refer to its elements by id, and else by position. */
final class NetworkResource extends ResourceImpl {
  private static final Pattern ENCODED = Pattern.compile("(?:[^%]++|%\\p{XDigit}{2})*+");

  /** Ids change without notice to the resource, so each hit is checked and a miss starts anew. */
  private final Map<String, Element> byId = new HashMap<>();

  NetworkResource(URI uri) {
    super(uri);
  }

  static String name(URI uri) {
    if (uri == null) {
      return "model";
    }
    if (uri.isPlatform()) {
      return uri.toPlatformString(true);
    }
    return uri.isFile() ? uri.toFileString() : URI.decode(uri.toString());
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    URI location = getURIConverter().normalize(getURI());
    if (!location.isFile()) {
      // Opening the stream empties the file, so a refusal must come first.
      doSave(OutputStream.nullOutputStream(), options);
      super.save(options);
      return;
    }
    Path file = Path.of(location.toFileString()).toAbsolutePath();
    try {
      Files.createDirectories(file.resolveSibling(".").normalize());
      AtomicFiles.write(file, out -> save(out, options));
      setTimeStamp(Files.getLastModifiedTime(file).toMillis());
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  public String getURIFragment(EObject object) {
    if (object instanceof Element element
        && element.getId() != null
        && !element.getId().isEmpty()
        && find(element.getId()) == element) {
      return URLEncoder.encode(element.getId(), StandardCharsets.UTF_8).replace("+", "%20");
    }
    String root = "/" + getURIFragmentRootSegment(EcoreUtil.getRootContainer(object));
    InternalEObject container = (InternalEObject) object.eContainer();
    return container == null
        ? root
        : root + "/" + container.eURIFragmentSegment(object.eContainingFeature(), object);
  }

  @Override
  protected EObject getEObjectByID(String fragment) {
    return find(
        ENCODED.matcher(fragment).matches()
            ? URLDecoder.decode(fragment.replace("+", "%2B"), StandardCharsets.UTF_8)
            : fragment);
  }

  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    try {
      getContents().add(NetworkReader.read(in, name(getURI())));
    } catch (UnreadableException e) {
      ModelFileException fault = new ModelFileException(name(getURI()), e);
      getErrors().add(fault);
      throw new IOException(fault.getMessage(), fault);
    }
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    if (getContents().size() != 1 || !(getContents().get(0) instanceof Network network)) {
      throw new IOException(name(getURI()) + ": error: a model file holds exactly one network.");
    }
    NetworkWriter.write(network, out);
  }

  @Override
  protected void doUnload() {
    super.doUnload();
    synchronized (byId) {
      byId.clear();
    }
  }

  private Element find(String id) {
    synchronized (byId) {
      Element known = byId.get(id);
      if (known != null && id.equals(known.getId()) && known.eResource() == this) {
        return known;
      }
      byId.clear();
      for (EObject root : getContents()) {
        for (EObject child : root.eContents()) {
          if (child instanceof Element element && !(child instanceof DayProfile)) {
            byId.putIfAbsent(element.getId(), element);
          }
        }
      }
      return byId.get(id);
    }
  }
}
