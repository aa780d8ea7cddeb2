package org.pandalus.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.pandalus.input.Folder;
import org.pandalus.input.InputException;
import org.pandalus.input.Location;

/**
 * Writes finished files. All go to a staging folder first and are then renamed into place, so a
 * build that fails or is killed leaves no file half written.
 */
public final class OutputFolder {
  private static final String STAGING = ".staging";

  private OutputFolder() {}

  /** Writes a report, and removes the files of the last one that this one no longer has. */
  public static void replaceReport(Path folder, Map<String, byte[]> files) {
    try {
      Path manifest = folder.resolve(Manifest.FILE);
      Set<String> earlier =
          Files.isRegularFile(manifest)
              ? Manifest.parse(Files.readAllBytes(manifest))
                  .map(found -> found.outputs().keySet())
                  .orElse(Set.of())
              : Set.of();
      write(folder, files);
      for (String name : earlier) {
        if (!files.containsKey(name)
            && Folder.isInside(name)
            && name.matches("report\\.\\w+|(figures|tables)/[^/]+")) {
          Files.deleteIfExists(folder.resolve(name));
        }
      }
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
  }

  /** Writes files into a folder, refusing to overwrite any. */
  public static void create(Path folder, Map<String, byte[]> files) {
    try (Stream<Path> present = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      List<Path> inTheWay =
          present
              .filter(
                  path ->
                      files.keySet().stream().anyMatch(name -> path.equals(folder.resolve(name))))
              .sorted()
              .toList();
      if (!inTheWay.isEmpty()) {
        throw Location.of(inTheWay.get(0).toString())
            .problem("this file exists, and would be overwritten", "Name a new folder");
      }
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
    write(folder, files);
  }

  /** Writes those of some files that differ, leaving all others as they are. */
  public static void write(Path folder, Map<String, byte[]> files) {
    Path staging = folder.resolve(STAGING);
    // The manifest vouches for the rest, so it arrives last.
    List<String> names = new ArrayList<>(files.keySet());
    names.removeIf(name -> holds(folder.resolve(name), files.get(name)));
    names.sort(Comparator.comparing(Manifest.FILE::equals));
    try {
      Files.createDirectories(staging);
      for (int i = 0; i < names.size(); i++) {
        Path target = folder.resolve(names.get(i));
        Files.createDirectories(target.toAbsolutePath().getParent());
        // Windows refuses to replace a file that a viewer holds open: find out before any is moved.
        if (Files.exists(target)) {
          Files.newByteChannel(target, StandardOpenOption.WRITE).close();
        }
        Files.write(staging.resolve(Integer.toString(i)), files.get(names.get(i)));
      }
      for (int i = 0; i < names.size(); i++) {
        Files.move(
            staging.resolve(Integer.toString(i)),
            folder.resolve(names.get(i)),
            StandardCopyOption.ATOMIC_MOVE);
      }
      PathUtils.deleteDirectory(staging);
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
  }

  private static boolean holds(Path file, byte @Nullable [] bytes) {
    try {
      return bytes != null
          && Files.size(file) == bytes.length
          && Arrays.equals(Files.readAllBytes(file), bytes);
    } catch (IOException absent) {
      return false;
    }
  }

  private static InputException cannotWrite(Path folder, IOException cause) {
    return Location.of(folder.toString())
        .problem(
            "cannot write here (" + cause.getMessage() + ")",
            "Close the files in other programs, check the permissions and free space, or name"
                + " another folder");
  }
}
