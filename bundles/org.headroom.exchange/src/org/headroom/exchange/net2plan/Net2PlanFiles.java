package org.headroom.exchange.net2plan;

import java.util.ArrayList;
import java.util.List;
import org.headroom.exchange.draft.Draft;
import org.headroom.exchange.input.InputFile;

/** The Net2Plan files of one import. A file of traffic alone replaces the designs' demands. */
public final class Net2PlanFiles {
  private final Draft draft;
  private final List<Net2PlanImport> designs = new ArrayList<>();
  private Net2PlanImport matrix;

  /** Reads into this draft. */
  public Net2PlanFiles(Draft draft) {
    this.draft = draft;
  }

  /** Reads a file, and leaves the model alone for now. */
  public void add(InputFile source) {
    NetworkDesign plan = DesignReader.read(source);
    if (!plan.isTraffic()) {
      designs.add(new Net2PlanImport(source, plan, draft));
    } else if (matrix == null) {
      matrix = new Net2PlanImport(source, plan, draft);
    } else {
      throw source.error(
          "a second file of traffic. Each is a whole traffic matrix: import one at a time.");
    }
  }

  /** Adds the files that have links. */
  public void topology() {
    designs.forEach(design -> design.design(matrix == null));
  }

  /** Adds the file of traffic, once the model has its nodes. */
  public void traffic() {
    if (matrix != null) {
      matrix.traffic();
    }
  }
}
