package io.huffcodec.cli.files;

import io.huffcodec.cli.arguments.Options;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lists the regular files in a folder, at any depth and in the order of their names. */
public record FolderWalk(
    Predicate<Path> entersFolder, Predicate<Path> takesFile, boolean followsLinks) {
  /** Adds the files to {@code found}, and a failure for each entry that cannot be read. */
  public void addFiles(Path folder, List<Input> found) throws IOException {
    int first = found.size();
    Path start = folder.resolve("."); // The folder itself may be a link.
    Files.walkFileTree(
        start,
        followsLinks ? Set.of(FileVisitOption.FOLLOW_LINKS) : Set.of(),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes kind) {
            return enters(inner) ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes kind) {
            // A link that could not be followed is listed, so that opening it says why.
            boolean isFile = kind.isRegularFile() || (followsLinks && kind.isSymbolicLink());
            return isFile && takesFile.test(file) ? add(file, null) : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            boolean isUnwanted =
                failure instanceof FileSystemLoopException
                    || (Files.isDirectory(file) && !enters(file));
            return isUnwanted ? FileVisitResult.CONTINUE : add(file, failure);
          }

          @Override
          public FileVisitResult postVisitDirectory(Path inner, @Nullable IOException failure) {
            return failure == null ? FileVisitResult.CONTINUE : add(inner, failure);
          }

          private boolean enters(Path inner) {
            return inner.equals(start) || entersFolder.test(inner);
          }

          private FileVisitResult add(Path file, @Nullable IOException failure) {
            String name = folder.resolve(start.relativize(file)).toString();
            try {
              // Checked like a given name, since it may be invalid in the locale's encoding.
              FileNames.toPath(name, file.getFileSystem());
              found.add(new Input(name.equals(Options.STANDARD) ? "./" + name : name, failure));
            } catch (FileException e) {
              found.add(new Input(name, e));
            }
            return FileVisitResult.CONTINUE;
          }
        });
    String separator = folder.getFileSystem().getSeparator();
    found
        .subList(first, found.size())
        .sort(Comparator.comparing(input -> input.name().replace(separator, "\0")));
  }
}
