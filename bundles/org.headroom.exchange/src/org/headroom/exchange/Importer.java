package org.headroom.exchange;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.headroom.core.Progress;
import org.headroom.core.support.Units;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.draft.ImportOptions;
import org.headroom.exchange.draft.ImportSummary;
import org.headroom.exchange.draft.InputOverview;
import org.headroom.exchange.draft.Setting;
import org.headroom.exchange.input.InputFile;
import org.headroom.exchange.input.Place;
import org.headroom.model.io.ModelFiles;
import org.headroom.model.network.Network;
import org.headroom.model.network.NetworkFactory;

/** Makes a model from other formats, or updates one. It writes nothing. */
public final class Importer {
  private static final Pattern TABLE_FILE =
      Pattern.compile("(?i)[^.~].*\\.(csv|tsv|xlsx)|network\\.json");

  /**
   * The outcome of an import.
   *
   * @param valid whether the model passes validation; if not, the summary says what is missing
   */
  public record Imported(Network network, ImportSummary summary, boolean valid) {
    /** For example "44 sites, 86 links, 2,507 groups". */
    public String contents() {
      return String.join(
          ", ",
          Units.count(network.getNodes().size(), "site", "sites"),
          Units.count(network.getLinks().size(), "link", "links"),
          Units.count(network.getClasses().size(), "group", "groups"));
    }
  }

  private Importer() {}

  /**
   * Reads files in any order. A model among them is the one to update; a folder stands for the
   * tables in it, and for LibreQoS's network.json.
   *
   * @throws InputException if a file cannot be read, or a choice is needed
   * @throws CancellationException if the user cancels
   */
  public static Imported read(List<Path> paths, ImportOptions options, Progress progress) {
    return read(null, paths, options, new InputOverview(), progress);
  }

  /**
   * The same, for a form that shows the files.
   *
   * @param model the model to update, which is changed even if the import fails; or null
   * @param overview gets what was seen of the files, also if the import fails
   */
  public static Imported read(
      Network model,
      List<Path> paths,
      ImportOptions options,
      InputOverview overview,
      Progress progress) {
    List<Path> files = files(paths);
    Map<InputFile, FileFormat> sources = new LinkedHashMap<>();
    Network network = model;
    for (int k = 0; k < files.size(); k++) {
      Progress part = progress.slice((double) k / files.size(), (k + 1.0) / files.size());
      InputFile source = new InputFile(files.get(k), options.charset().orElse(null), part);
      FileFormat format = FileFormat.of(source);
      if (format == FileFormat.MODEL && network == null) {
        network = ModelFiles.load(files.get(k));
      } else {
        sources.put(source, format);
      }
    }
    ImportSummary summary = new ImportSummary();
    if (network != null) {
      overview.offer(Setting.PRUNE);
    }
    ChangeCounter changes = network == null ? null : new ChangeCounter(network);
    Network result = network == null ? NetworkFactory.eINSTANCE.createNetwork() : network;
    Draft draft = new Draft(result, options, summary, overview);
    ImportSteps steps = new ImportSteps(draft);
    sources.forEach(steps::add);
    steps.run(Place.of(paths.get(paths.size() - 1)));
    if (changes != null) {
      changes.report(result, summary);
    } else if (result.eContents().isEmpty()) {
      throw Place.of(paths.get(0)).error("there is nothing to import: no site, link or group.");
    } else if (!steps.namesTheModel()) {
      draft.suggestName(sources.keySet().iterator().next().stem());
    }
    progress.checkCancelled();
    return new Imported(result, summary, MissingValues.report(result, summary));
  }

  /** The files that an import of these paths reads. */
  public static List<Path> files(List<Path> paths) {
    return InputFile.expand(
        paths, TABLE_FILE, 1, "this folder holds no .csv or .xlsx file. Name the files to import.");
  }

  /** Throws unless a file is a model. */
  public static void requireModel(Path file) {
    if (FileFormat.of(new InputFile(file, null, Progress.NONE)) != FileFormat.MODEL) {
      throw Place.of(file)
          .error("this is no Headroom model, and an import writes over nothing else.");
    }
  }
}
