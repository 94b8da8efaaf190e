package org.headroom.model.xml;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;

/** Encodes a file, and refuses more bytes or tags than the reader takes. */
final class LimitedOutput extends Writer {
  private final Writer encoded;
  private int tags;

  LimitedOutput(OutputStream bytes, Charset charset) {
    encoded = new OutputStreamWriter(new Counted(bytes), charset);
  }

  @Override
  public void write(char[] letters, int start, int length) throws IOException {
    for (int at = start; at < start + length; at++) {
      if (letters[at] == '<' && ++tags > FileLimits.TAGS.most()) {
        throw FileLimits.TAGS.refusal("the model");
      }
    }
    encoded.write(letters, start, length);
  }

  @Override
  public void flush() throws IOException {
    encoded.flush();
  }

  @Override
  public void close() throws IOException {
    encoded.close();
  }

  private static final class Counted extends FilterOutputStream {
    private long bytes;

    Counted(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] block, int start, int length) throws IOException {
      bytes += length;
      if (bytes > FileLimits.BYTES.most()) {
        throw FileLimits.BYTES.refusal("the model");
      }
      out.write(block, start, length);
    }
  }
}
