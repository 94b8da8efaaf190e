package org.headroom.workspace;

import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;

/** Marks a project whose models are validated when they are saved. */
public final class HeadroomNature implements IProjectNature {
  /** The nature's id. */
  public static final String ID = Activator.ID + ".nature";

  private static final String BUILDER = Activator.ID + ".builder";

  private IProject project;

  /** Gives an open project the nature, unless it has it. */
  public static void addTo(IProject project, IProgressMonitor monitor) throws CoreException {
    if (!project.hasNature(ID)) {
      IProjectDescription description = project.getDescription();
      description.setNatureIds(
          Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(ID))
              .toArray(String[]::new));
      project.setDescription(description, monitor);
    }
  }

  @Override
  public void configure() throws CoreException {
    IProjectDescription description = project.getDescription();
    ICommand ours = description.newCommand();
    ours.setBuilderName(BUILDER);
    description.setBuildSpec(
        Stream.concat(otherBuilders(description), Stream.of(ours)).toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  @Override
  public void deconfigure() throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setBuildSpec(otherBuilders(description).toArray(ICommand[]::new));
    project.setDescription(description, null);
    project.deleteMarkers(Markers.TYPE, true, IResource.DEPTH_INFINITE);
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }

  private static Stream<ICommand> otherBuilders(IProjectDescription description) {
    return Arrays.stream(description.getBuildSpec())
        .filter(command -> !BUILDER.equals(command.getBuilderName()));
  }
}
