package org.headroom.ui.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.headroom.core.support.InputException;
import org.headroom.ui.widgets.Background;
import org.headroom.ui.widgets.ExternalProgram;
import org.osgi.framework.FrameworkUtil;

/**
 * The manual that comes with the product, made into pages that a browser can show.
 *
 * @param home the folder that holds {@code README.md} and {@code docs/}
 */
public record Manual(Path home) {
  private static final String FIRST_PAGE = "README.md";
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><meta charset="utf-8"><meta name="color-scheme" content="light dark">
      <title>Headroom manual</title>
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; max-width: 58rem; margin: 1rem auto; padding: 0 1rem }
      table { border-collapse: collapse }
      td, th { border-bottom: 1px solid #8885; padding: .3rem .6rem; text-align: left; vertical-align: top }
      pre { background: #8882; padding: .7rem; overflow: auto }
      img { max-width: 100% }
      </style>
      """;

  /** The manual of this installation, if its start script has said where that is. */
  static Optional<Manual> installed() {
    return Optional.ofNullable(System.getProperty("headroom.home")).map(Path::of).map(Manual::new);
  }

  /** The page that explains the dialog with this title; the editor's for any other. */
  public static String pageFor(String dialog) {
    if (dialog.contains("Calibrat")) {
      return "docs/calibration.md";
    }
    return dialog.matches(".*(Import|Export).*") ? "docs/importing.md" : "docs/workbench.md";
  }

  /** Opens a page, such as {@code docs/workbench.md}, in the browser. */
  void show(String page) {
    Path folder =
        Platform.getStateLocation(FrameworkUtil.getBundle(Manual.class)).toPath().resolve("manual");
    new Background("Preparing the manual")
        .compute(
            monitor -> render(folder, page),
            ExternalProgram::openOrExplain,
            why -> MessageDialog.openError(null, "Headroom Manual", why));
  }

  /**
   * Writes every page into a folder, and returns the file of one.
   *
   * @throws InputException if the manual cannot be read, or the pages not written
   */
  public Path render(Path folder, String page) {
    try (Stream<Path> docs = Files.list(home.resolve("docs"))) {
      Files.createDirectories(folder.resolve("docs"));
      for (Path source : Stream.concat(Stream.of(home.resolve(FIRST_PAGE)), docs).toList()) {
        if (source.toString().endsWith(".md")) {
          Files.writeString(
              folder.resolve(html(home.relativize(source).toString())), page(source, folder));
        }
      }
      return folder.resolve(html(page));
    } catch (IOException e) {
      throw new InputException("The manual in " + home + " cannot be shown: " + e.getMessage(), e);
    }
  }

  private String page(Path source, Path folder) throws IOException {
    HtmlRenderer renderer =
        HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .attributeProviderFactory(
                context ->
                    (node, tag, attributes) ->
                        attributes.computeIfPresent(
                            tag.equals("img") ? "src" : "href",
                            (name, link) -> target(source, link)))
            .build();
    String contents = folder.resolve(html(FIRST_PAGE)).toUri().toString();
    return HEAD
        + "<nav><a href=\""
        + contents
        + "\">Headroom manual: contents</a></nav>\n"
        + renderer.render(
            Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(source)));
  }

  /** Other pages lie beside this one; pictures and examples stay in the installation. */
  private static String target(Path source, String link) {
    if (link.startsWith("#") || link.contains(":")) {
      return link;
    }
    return link.matches(".*\\.md(#.*)?")
        ? html(link)
        : source.resolveSibling(link).normalize().toUri().toString();
  }

  private static String html(String name) {
    return name.replaceFirst("\\.md(#|$)", ".html$1");
  }
}
