package org.headroom.design;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import org.osgi.service.url.AbstractURLStreamHandlerService;

/**
 * Serves the description with its tables filled in. Each session loads a copy of its own, so
 * plugin.xml maps the file's URI to this handler's protocol for all of them.
 */
public final class DescriptionHandler extends AbstractURLStreamHandlerService {
  @Override
  public URLConnection openConnection(URL address) {
    return new URLConnection(address) {

      @Override
      public void connect() {}

      @Override
      public InputStream getInputStream() throws IOException {
        URL file = new URL("platform:/plugin/" + ViewpointRegistration.DESCRIPTION);
        try (InputStream template = file.openStream()) {
          String text = new String(template.readAllBytes(), StandardCharsets.UTF_8);
          return new ByteArrayInputStream(
              DescriptionTemplate.expand(text).getBytes(StandardCharsets.UTF_8));
        }
      }
    };
  }
}
