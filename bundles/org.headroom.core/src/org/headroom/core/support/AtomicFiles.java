package org.headroom.core.support;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;

/** Writes files so that a full disk or a kill leaves the old one whole. */
public final class AtomicFiles {
  /** Produces the bytes of a file. It may close the stream. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  /** Writes text as UTF-8. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Writes beside the file, then renames. Symbolic links, the mode and, where the system allows,
   * the owner are kept.
   *
   * @throws InputException if it cannot be written, or holds a file of another {@link FileKind}
   */
  public static void write(Path file, Content content) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A device or pipe must not be replaced; a folder fails here with its own reason.
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      } else {
        replace(file, content);
      }
    } catch (IOException e) {
      throw InputException.cannot("write", file, e);
    }
  }

  /** Throws if writing {@code output} would destroy one of the inputs. */
  public static void requireDistinct(Path output, Iterable<Path> inputs) {
    for (Path input : inputs) {
      try {
        if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
          throw new InputException(
              output + ": error: this is also an input. Choose another name for the output.");
        }
      } catch (IOException e) {
        throw InputException.cannot("write", output, e);
      }
    }
  }

  /**
   * Throws if a new output of this kind would destroy a file of another, whatever its name. Ask
   * before long work.
   */
  public static void requireReplaceable(Path output, FileKind kind) {
    requireReplaceable(output, kind, old -> old == kind);
  }

  private static void requireReplaceable(Path output, FileKind kind, Predicate<FileKind> mayGo) {
    try {
      if (Files.isRegularFile(output) && Files.size(output) > 0) {
        FileKind old = FileKind.of(output);
        if (!mayGo.test(old)) {
          throw new InputException(
              "%s: error: it holds %s, which would be replaced by %s. Choose another name for the output, or delete the file first."
                  .formatted(output, old.description(), kind.description()));
        }
      }
    } catch (IOException e) {
      throw InputException.cannot("replace", output, e);
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling(".headroom-" + unique + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      createLike(draft, target);
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(draft, StandardOpenOption.WRITE), 1 << 16)) {
        content.writeTo(out);
      }
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      if (exists) {
        FileKind kind = FileKind.of(draft);
        requireReplaceable(file, kind, old -> kind.mayReplace(old, file));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Creates an empty file that nobody can read who cannot read the original. */
  private static void createLike(Path draft, Path original) throws IOException {
    if (!Files.exists(original)
        || Files.getFileAttributeView(original, PosixFileAttributeView.class) == null) {
      Files.createFile(draft);
      return;
    }
    PosixFileAttributes old = Files.readAttributes(original, PosixFileAttributes.class);
    Files.createFile(
        draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    PosixFileAttributeView view =
        Files.getFileAttributeView(draft, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
    Set<PosixFilePermission> mode = new HashSet<>(old.permissions());
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException onlyRootGivesFilesAway) {
      if (!view.readAttributes().group().equals(old.group())) {
        mode.removeAll(PosixFilePermissions.fromString("---rwx---"));
      }
    }
    view.setPermissions(mode);
  }
}
