package org.headroom.exchange.sheet;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.headroom.core.support.Units;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.Place;
import org.headroom.exchange.input.Source;
import org.headroom.exchange.input.XmlInput;

/** Refuses a workbook that would unpack to too much, before a library with no limits reads it. */
final class WorkbookGuard {
  private static final long ALWAYS_ALLOWED = 20_000_000;
  private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3}\\d{1,7})?");

  private final Source source;
  private final long allowed;
  private long unpacked;
  private long rows;

  private WorkbookGuard(Source source) {
    this.source = source;
    allowed =
        Math.min(
            Limits.UNPACKED_BYTES, Math.max(ALWAYS_ALLOWED, Limits.UNPACKED_RATIO * source.size()));
  }

  /** Reads every XML part as the workbook's reader will find it: by the zip's directory. */
  static void check(Source source, byte[] bytes) throws IOException {
    WorkbookGuard guard = new WorkbookGuard(source);
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      if (parts.size() > Limits.WORKBOOK_PARTS) {
        throw source
            .at(0)
            .error(
                "the workbook passes the limit of "
                    + Units.count(Limits.WORKBOOK_PARTS)
                    + " parts.");
      }
      if (parts.stream().noneMatch(part -> part.getName().matches("(?i).*workbook.*\\.xml"))) {
        throw source
            .at(0)
            .error("this zip archive is no .xlsx workbook. Unpack it, or save it as .xlsx or CSV.");
      }
      for (ZipArchiveEntry part : parts) {
        try (InputStream in = guard.counted(zip.getInputStream(part))) {
          if (part.getName().matches("(?i)(?!customXml).*\\.(xml|rels)")) {
            XmlInput.read(source, in, guard::element);
          } else {
            in.transferTo(OutputStream.nullOutputStream());
          }
        }
      }
    }
  }

  private void element(XmlInput xml) {
    if ("row".equals(xml.name()) && ++rows > Limits.ROWS) {
      throw source
          .at(0)
          .error("the workbook passes the limit of " + Units.count(Limits.ROWS) + " rows.");
    }
    // The reader makes room for every column up to the one that a cell names.
    if ("c".equals(xml.name()) && !ADDRESS.matcher(xml.attribute("r")).matches()) {
      throw source
          .at(0)
          .error(
              "the workbook has a cell at "
                  + Place.quote(xml.attribute("r"))
                  + ", outside any sheet.");
    }
    xml.children(() -> element(xml));
  }

  private InputStream counted(InputStream part) {
    return new FilterInputStream(part) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        source.progress().checkCancelled();
        int count = super.read(buffer, offset, length);
        unpacked += Math.max(0, count);
        if (unpacked > allowed) {
          throw source
              .at(0)
              .error(
                  "the workbook unpacks to more than "
                      + Units.size(8.0 * allowed)
                      + ", the limit for a file of its size. Save its tables as CSV.");
        }
        return count;
      }
    };
  }
}
