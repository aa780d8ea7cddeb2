package org.pandalus.legacy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.pandalus.input.Location;

/**
 * Reads the input folder of the University of Maine's size-structured model, in any letter case.
 */
final class UMaineImporter implements Importer {
  private static final String CONTROL = "Control.DAT";

  @Override
  public String description() {
    return "the University of Maine model's folder with " + CONTROL;
  }

  @Override
  public boolean accepts(Path source) {
    return folder(source).isPresent();
  }

  private static Optional<Path> folder(Path source) {
    if (String.valueOf(source.getFileName()).equalsIgnoreCase(CONTROL)) {
      return Optional.of(source.resolveSibling(".").normalize());
    }
    return Stream.concat(Stream.of(source), find(source, "InputFiles").stream())
        .filter(one -> find(one, CONTROL).isPresent())
        .findFirst();
  }

  /** The entry of a folder under the first of some names, whatever its case. */
  private static Optional<Path> find(Path folder, String... names) {
    if (!Files.isDirectory(folder)) {
      return Optional.empty();
    }
    try (Stream<Path> listed = Files.list(folder)) {
      List<Path> entries = listed.sorted().toList();
      return Stream.of(names)
          .flatMap(
              name ->
                  entries.stream()
                      .filter(entry -> String.valueOf(entry.getFileName()).equalsIgnoreCase(name)))
          .findFirst();
    } catch (IOException e) {
      throw Location.of(folder.toString())
          .problem("the folder cannot be read", "Check its permissions");
    }
  }

  private static AdmbNumbers open(Path folder, String... names) {
    return new AdmbNumbers(find(folder, names).orElse(folder.resolve(names[0])));
  }

  @Override
  public SortedMap<String, String> convert(Path source) {
    Path folder = folder(source).orElseThrow();
    UMaineBiology frame =
        new UMaineBiology(open(folder, CONTROL), open(folder, "Biology_Data.DAT"));
    String kind = frame.steps == 1 ? "Year" : "Season";
    Path own = find(folder, kind).orElse(folder);
    String end = kind + ".DAT";
    UMaineGears gears =
        new UMaineGears(frame, open(folder, "Survey_Data.DAT"), open(own, "CatchData" + end));
    UMaineGrowth growth =
        UMaineGrowth.read(frame, open(own, "GrowthMatrix_" + end, "GrowthMatrix.DAT"));
    UMaineParameters parameters =
        new UMaineParameters(
            frame,
            gears,
            growth.count(),
            open(own, "Parameters_Ini_" + end),
            open(own, "Prior_" + end));
    UMaineYaml run = new UMaineYaml(frame.firstYear);
    new UMaineRun(run, frame, gears, parameters).add(growth);
    new UMaineGearKeys(run, frame, gears, parameters).add();
    UMaineOutlook outlook = new UMaineOutlook(run, frame, gears);
    outlook.addReference(open(own, "BPR_Data_" + end, "BRP_Data_" + end));
    find(own, "Projection_" + end, "Porjection_" + end)
        .map(AdmbNumbers::new)
        .ifPresent(outlook::addProjection);
    SortedMap<String, String> files = new UMaineTables(frame, gears, growth).files();
    files.put(
        "assessment.yaml",
        "format: 1\ntitle: Size-structured assessment\n"
            + UMaineTables.declarations(files.keySet())
            + run.whole());
    return files;
  }
}
