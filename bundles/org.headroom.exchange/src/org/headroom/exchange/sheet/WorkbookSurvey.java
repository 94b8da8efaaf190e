package org.headroom.exchange.sheet;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.headroom.core.support.Units;
import org.headroom.exchange.input.ForeignFormats;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Limits;
import org.headroom.exchange.input.XmlInput;

/**
 * A first pass over a workbook. It refuses one that would unpack to too much, before a library with
 * no limits reads it, and notes what that library does not tell.
 */
final class WorkbookSurvey {
  private static final long ALWAYS_ALLOWED = 20_000_000;
  private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3}\\d{1,7})?");

  private final InputFile source;
  private final long allowed;
  private final Map<String, SheetView> viewsByPart = new HashMap<>();
  private final Map<String, String> partsByRelation = new HashMap<>();
  private boolean recalculatesOnLoad;
  private boolean hasResults;
  private boolean hasFormulas;
  private boolean atCell;
  private boolean inFormula;
  private long unpacked;
  private long rows;

  private WorkbookSurvey(InputFile source) {
    this.source = source;
    allowed =
        Math.min(
            Limits.UNPACKED_BYTES, Math.max(ALWAYS_ALLOWED, Limits.UNPACKED_RATIO * source.size()));
  }

  /** Reads every XML part as the workbook's reader will find it: by the zip's directory. */
  static WorkbookSurvey of(InputFile source, byte[] bytes) throws IOException {
    WorkbookSurvey survey = new WorkbookSurvey(source);
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      Limits.require(parts.size(), Limits.WORKBOOK_PARTS, source, "the workbook", "parts");
      if (parts.stream().noneMatch(part -> part.getName().matches("(?i).*workbook.*\\.xml"))) {
        throw source.error(
            ForeignFormats.ofArchive(parts.stream().map(ZipArchiveEntry::getName).toList()));
      }
      for (ZipArchiveEntry part : parts) {
        try (InputStream in = survey.counted(zip.getInputStream(part))) {
          if (part.getName().matches("(?i)(?!customXml).*\\.(xml|rels)")) {
            XmlInput.read(source, in, xml -> survey.root(xml, fileName(part.getName())));
          } else {
            in.transferTo(OutputStream.nullOutputStream());
          }
        }
      }
    }
    return survey;
  }

  /** The view of the sheet that the workbook knows under this relation's id. */
  SheetView view(String relation) {
    return viewsByPart.getOrDefault(partsByRelation.get(relation), new SheetView());
  }

  /** Whether its formulas hold only the zeros that a program put in the place of their results. */
  boolean lacksResults() {
    return recalculatesOnLoad && hasFormulas && !hasResults;
  }

  private static String fileName(String path) {
    return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
  }

  private void root(XmlInput xml, String part) {
    SheetView view = new SheetView();
    // A sheet of charts may have the file name of a sheet of cells.
    if ("worksheet".equals(xml.name())) {
      viewsByPart.put(part, view);
    }
    element(xml, view);
  }

  private void element(XmlInput xml, SheetView view) {
    if (inFormula && "v".equals(xml.name())) {
      hasResults |= !xml.text().matches("0?");
      return;
    }
    // Charts and rules have formulas too, outside any cell.
    inFormula = atCell && "f".equals(xml.name());
    hasFormulas |= inFormula;
    atCell = "c".equals(xml.name());
    // The reader makes room for every column up to the one that a cell names.
    if (atCell && !ADDRESS.matcher(xml.attribute("r")).matches()) {
      throw source.error("the workbook has a cell at %q, outside any sheet.", xml.attribute("r"));
    } else if ("row".equals(xml.name())) {
      Limits.require(++rows, Limits.ROWS, source, "the workbook", "rows");
    } else if ("calcPr".equals(xml.name())) {
      recalculatesOnLoad = xml.isTrue("fullCalcOnLoad");
    } else if ("Relationship".equals(xml.name()) && xml.attribute("Type").endsWith("/worksheet")) {
      partsByRelation.put(xml.attribute("Id"), fileName(xml.attribute("Target")));
    }
    view.note(xml);
    xml.children(() -> element(xml, view));
  }

  private InputStream counted(InputStream part) {
    return new FilterInputStream(part) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        source.progress().checkCancelled();
        int count = super.read(buffer, offset, length);
        unpacked += Math.max(0, count);
        if (unpacked > allowed) {
          throw source.error(
              "the workbook unpacks to more than %s, the limit for a file of its size. Save its tables as CSV.",
              Units.size(8.0 * allowed));
        }
        return count;
      }
    };
  }
}
