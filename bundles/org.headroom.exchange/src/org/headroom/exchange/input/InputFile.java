package org.headroom.exchange.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;

/** A file to import. It can be read more than once, and is not held in memory. */
public final class InputFile {
  private static final int HEAD_BYTES = 1 << 16;

  private final Path file;
  private final byte[] held;
  private final long size;
  private final byte[] head;
  private final Progress progress;
  private final Charset requested;
  private Encoding encoding;

  /** Opens a file; {@code charset} is null unless the user named one. */
  public InputFile(Path file, Charset charset, Progress progress) {
    this.file = file;
    this.requested = charset;
    this.progress = progress;
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe can be read only once.
      held = Files.isRegularFile(file) ? null : in.readNBytes(Limits.HELD_BYTES + 1);
      size = held == null ? Files.size(file) : held.length;
      head =
          held == null
              ? in.readNBytes(HEAD_BYTES)
              : Arrays.copyOf(held, Math.min(held.length, HEAD_BYTES));
    } catch (IOException e) {
      throw InputException.cannot("read", file, e);
    }
    requireAtMost(held == null ? Limits.FILE_BYTES : Limits.HELD_BYTES);
  }

  /** Its name as the user gave it. */
  public String name() {
    return file.toString();
  }

  /** Its name without folder and extension. */
  public String stem() {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** A line of it; 0 stands for the whole. */
  public Place at(long line) {
    return new Place(name(), line);
  }

  /** Its size in bytes. */
  public long size() {
    return size;
  }

  /** Where to report progress and to look for cancellation. */
  public Progress progress() {
    return progress;
  }

  /** Throws if it has more bytes than this. */
  public void requireAtMost(long bytes) {
    if (size > bytes) {
      throw at(0).error("the file is above the limit of " + Units.size(8.0 * bytes) + ".");
    }
  }

  /** Whether it begins with these bytes, each written as one character. */
  public boolean startsWith(String signature) {
    return Encoding.startsWith(head, signature);
  }

  /** Its first lines, enough to recognise the format. */
  public String head() {
    return Encoding.withoutMark(new String(head, Encoding.ofHead(head, requested)));
  }

  /** The encoding of its text, which takes a pass over the file to find. */
  public Encoding encoding() {
    if (encoding == null) {
      encoding = Encoding.of(this, head, requested);
    }
    return encoding;
  }

  /** Its bytes, from the start. */
  public InputStream bytes() throws IOException {
    return held == null ? Files.newInputStream(file) : new ByteArrayInputStream(held);
  }

  /** Its text, from the start. */
  public MeteredReader text() throws IOException {
    Charset charset = encoding().charset();
    return new MeteredReader(bytes(), charset, at(0), size, progress);
  }

  /** The same for a quick pass, which shows no progress. */
  public Reader plainText() throws IOException {
    Charset charset = encoding().charset();
    return new InputStreamReader(bytes(), charset);
  }

  /** The error for a failure to read it. */
  public InputException failure(IOException cause) {
    return InputException.cannot("read", file, cause);
  }
}
