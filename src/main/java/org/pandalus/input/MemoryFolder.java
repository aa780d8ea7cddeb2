package org.pandalus.input;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Files held in memory. A path that leads out of them leads to an empty folder. */
record MemoryFolder(String label, SortedMap<String, byte[]> files) implements Folder {
  @Override
  public Optional<byte[]> read(String name, int limit) {
    byte[] bytes = files.get(name);
    if (bytes != null && bytes.length > limit) {
      throw TextFile.tooLarge(display(name), limit);
    }
    return Optional.ofNullable(bytes);
  }

  @Override
  public List<String> list(String subfolder) {
    return files.keySet().stream().filter(name -> name.startsWith(subfolder + "/")).toList();
  }

  @Override
  public String display(String name) {
    return label.isEmpty() ? name : label + "/" + name;
  }

  @Override
  public Folder resolve(String path) {
    SortedMap<String, byte[]> below = new TreeMap<>();
    list(path).forEach(name -> below.put(name.substring(path.length() + 1), files.get(name)));
    return new MemoryFolder(display(path), below);
  }
}
