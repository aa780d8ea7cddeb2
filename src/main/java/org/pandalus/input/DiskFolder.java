package org.pandalus.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A folder on disk. */
record DiskFolder(Path directory) implements Folder {
  @Override
  public Optional<byte[]> read(String name, int limit) {
    Path file = path(name);
    return Files.isRegularFile(file) ? Optional.of(TextFile.bytes(file, limit)) : Optional.empty();
  }

  @Override
  public List<String> list(String subfolder) {
    if (!Files.isDirectory(path(subfolder))) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(path(subfolder))) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> directory.relativize(file).toString().replace('\\', '/'))
          .filter(name -> !name.contains("/.") && !name.endsWith("~"))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw Location.of(display(subfolder))
          .problem("the folder cannot be read", "Check its permissions");
    }
  }

  @Override
  public String display(String name) {
    return path(name).normalize().toString();
  }

  @Override
  public Folder resolve(String path) {
    return new DiskFolder(path(path));
  }

  private Path path(String name) {
    try {
      return directory.resolve(name);
    } catch (InvalidPathException e) {
      throw Location.of(directory.toString())
          .problem(
              Names.quote(name) + " cannot be a file's name on this system",
              "Rename the file, or run under a UTF-8 locale such as LC_ALL=C.UTF-8");
    }
  }
}
