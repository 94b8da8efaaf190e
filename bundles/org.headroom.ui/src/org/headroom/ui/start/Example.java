package org.headroom.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.headroom.model.io.ModelFiles;

/** The models that come with Headroom. */
public enum Example {
  FIBRE_TOWN("Fibre town", "2,000 fibre customers at the evening peak."),
  WIRELESS_ISP("Wireless ISP", "Fibre to one tower, and radio from there on."),
  CAMPUS("Campus", "A university at midday."),
  METRO_RING("Metro ring", "A ring with two gateways, for trying failures."),
  RADIO_SECTORS("Radio sectors", "Near and far customers who share the airtime of a mast."),
  DAY_AND_NIGHT("Day and night", "Offices and homes, whose busy hours never meet.");

  private static final String PROJECT = "Examples";

  private final String title;
  private final String summary;

  Example(String title, String summary) {
    this.title = title;
    this.summary = summary;
  }

  String title() {
    return title;
  }

  String summary() {
    return summary;
  }

  /** Opens the user's own copy, which is made the first time and never replaced. */
  public void open() {
    Opening.after("Opening the example", this::copy);
  }

  private IFile copy(IProgressMonitor monitor) throws CoreException, IOException {
    String name = name().toLowerCase(Locale.ROOT).replace('_', '-') + "." + ModelFiles.EXTENSION;
    IFile file = Opening.project(PROJECT, monitor).getFile(name);
    file.refreshLocal(IResource.DEPTH_ZERO, monitor);
    if (!file.exists()) {
      try (InputStream in = Example.class.getResourceAsStream("/examples/" + name)) {
        if (in == null) {
          throw new IOException("This build of Headroom lacks the example " + name + ".");
        }
        file.create(in, false, monitor);
      }
    }
    return file;
  }
}
