package org.headroom.exchange.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.headroom.core.Progress;
import org.headroom.core.support.Units;

/**
 * Text that stops a parser from swallowing a whole file as one row or value. It also drops
 * byte-order marks, reports progress and notices cancellation.
 */
public final class MeteredReader extends Reader {
  private static final int LARGEST_READ = 8192;

  private final Reader in;
  private final Charset charset;
  private final Place file;
  private final long size;
  private final Progress progress;
  private long read;
  private long readBeforeItem;
  private long itemLine;
  private char last = '\n';
  private boolean ended;

  MeteredReader(InputStream bytes, Charset charset, Place file, long size, Progress progress) {
    this.in = new InputStreamReader(bytes, charset.newDecoder());
    this.charset = charset;
    this.file = file;
    this.size = size;
    this.progress = progress;
  }

  /** Says that the parser starts a new row, tag or value at this line. */
  public void startItem(long line) {
    readBeforeItem = read;
    itemLine = line;
  }

  /** Whether the text has been read to its end, and that came in the middle of a line. */
  public boolean endedInLine() {
    return ended && last != '\n' && last != '\r';
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    progress.checkCancelled();
    progress.report(Math.min(1, (double) read / Math.max(1, size)));
    if (read - readBeforeItem > Limits.ITEM_CHARS) {
      throw new Place(file.file(), itemLine)
          .error(
              "a row or value is longer than the limit of %s characters. Is a closing quote missing?",
              Units.count(Limits.ITEM_CHARS));
    }
    int count;
    try {
      count = in.read(buffer, offset, Math.min(length, LARGEST_READ));
    } catch (CharacterCodingException e) {
      throw file.error(
          "this is not valid %s text. Save it as UTF-8, or name its code page with --encoding.",
          charset.name());
    }
    read += Math.max(0, count);
    int end = offset;
    for (int k = offset; k < offset + count; k++) {
      // Besides the mark, the end-of-file character of DOS.
      if (buffer[k] != '\ufeff' && buffer[k] != '\u001a') {
        buffer[end++] = buffer[k];
      }
    }
    ended = count < 0;
    last = end > offset ? buffer[end - 1] : last;
    if (count <= 0) {
      return count;
    }
    return end > offset ? end - offset : read(buffer, offset, length);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
