package org.headroom.exchange.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headroom.core.Progress;
import org.headroom.core.support.InputException;
import org.headroom.core.support.Units;

/** A file to import. It can be read more than once, and is not held in memory. */
public final class InputFile implements Located {
  private static final int HEAD_BYTES = 1 << 16;

  private final Path file;
  private final byte[] held;
  private final long size;
  private final byte[] head;
  private final Progress progress;
  private final Charset requested;
  private Encoding encoding;

  /** What reads a file's text. */
  public interface TextReader {
    /** Reads as much as it needs. */
    void from(MeteredReader text) throws IOException;
  }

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

  /**
   * The files, with each folder replaced by the files in it whose names match.
   *
   * @param depth how many levels of folders are searched
   * @param none what to say of a folder without such a file
   */
  public static List<Path> expand(List<Path> paths, Pattern names, int depth, String none) {
    Set<Path> files = new LinkedHashSet<>();
    for (Path path : paths) {
      if (!Files.isDirectory(path)) {
        files.add(path);
        continue;
      }
      // By way of ".", a folder that is named by a symbolic link is entered too.
      Path inside = path.resolve(".");
      try (Stream<Path> entries = Files.walk(inside, depth)) {
        List<Path> found =
            entries
                .filter(file -> names.matcher(String.valueOf(file.getFileName())).matches())
                .filter(file -> !Files.isDirectory(file))
                .map(file -> path.resolve(inside.relativize(file)))
                .sorted()
                .toList();
        if (found.isEmpty()) {
          throw Place.of(path).error(none);
        }
        files.addAll(found);
      } catch (IOException e) {
        throw InputException.cannot("read", path, e);
      } catch (UncheckedIOException e) {
        throw InputException.cannot("read", path, e.getCause());
      }
    }
    return List.copyOf(files);
  }

  /** Its name as the user gave it. */
  public String name() {
    return file.toString();
  }

  /** Its name without folder and extension. */
  public String stem() {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  @Override
  public Place place() {
    return at(0);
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
      throw error("the file is above the limit of %s.", Units.size(8.0 * bytes));
    }
  }

  /** Throws if it is a gzip file. */
  public void requireUnpacked() {
    if (startsWith("\u001f\u008b")) {
      throw error("the file is compressed. Unpack it first.");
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

  /** Hands its text to {@code reader}, from the start. */
  public void read(TextReader reader) {
    Charset charset = encoding().charset();
    try (MeteredReader text = new MeteredReader(bytes(), charset, place(), size, progress)) {
      reader.from(text);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** The error for a failure to read it. */
  public InputException failure(IOException cause) {
    return InputException.cannot("read", file, cause);
  }
}
