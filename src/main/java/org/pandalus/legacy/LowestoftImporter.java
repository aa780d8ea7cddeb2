package org.pandalus.legacy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandalus.input.Limits;
import org.pandalus.input.Location;
import org.pandalus.input.Sources;
import org.pandalus.input.TextFile;
import org.pandalus.input.YamlWriter;
import org.pandalus.result.Csv;
import org.pandalus.result.Decimals;

/** Reads a folder of Lowestoft files, each known by its usual name, as an ADAPT run. */
final class LowestoftImporter implements Importer {
  private static final Pattern SURVEYS = named("survey|surveys|fleet|tun|tuning");

  /** Each file that is used, in the order of the columns that it gives. */
  private enum Part {
    CATCH("cn|canum"),
    NATURAL_MORTALITY("nm|natmor"),
    STOCK_WEIGHT("sw|west"),
    MATURITY("mo|matprop"),
    F_BEFORE_SPAWNING("pf|fprop"),
    M_BEFORE_SPAWNING("pm|mprop");

    private final Pattern name;

    Part(String names) {
      name = named(names);
    }
  }

  private static Pattern named(String names) {
    return Pattern.compile("(?i)(.*[-_.])?(" + names + ")(\\.(dat|txt))?");
  }

  @Override
  public String description() {
    return "a folder of Lowestoft files with a cn.dat or canum.txt";
  }

  @Override
  public boolean accepts(Path source) {
    return (Files.isDirectory(source)
            || Part.CATCH.name.matcher(String.valueOf(source.getFileName())).matches())
        && find(source, Part.CATCH.name).isPresent();
  }

  @Override
  public SortedMap<String, String> convert(Path source) {
    Map<Part, LowestoftTable> tables = new EnumMap<>(Part.class);
    for (Part part : Part.values()) {
      find(source, part.name).ifPresent(file -> tables.put(part, LowestoftTable.read(lines(file))));
    }
    Optional<Path> tuning = find(source, SURVEYS);
    if (!tables.containsKey(Part.NATURAL_MORTALITY) || tuning.isEmpty()) {
      throw Location.of(source.toString())
          .problem(
              "ADAPT needs natural mortality and surveys as well as the catch",
              "Add nm.dat or natmor.txt, and survey.dat or fleet.txt");
    }
    LowestoftTable catches = Objects.requireNonNull(tables.get(Part.CATCH));
    Csv data =
        new Csv()
            .row(
                Stream.concat(
                        Stream.of("year", "age"),
                        tables.keySet().stream().map(part -> part.name().toLowerCase(Locale.ROOT)))
                    .toList());
    for (int year = catches.firstYear(); year <= catches.lastYear(); year++) {
      for (int age = catches.firstAge(); age <= catches.lastAge(); age++) {
        List<String> cells =
            new ArrayList<>(List.of(Integer.toString(year), Integer.toString(age)));
        for (LowestoftTable table : tables.values()) {
          cells.add(Decimals.text(table.at(year, age)));
        }
        data.row(cells);
      }
    }
    Csv indices = new Csv().row("survey", "year", "age", "index");
    String surveys = surveys(lines(tuning.get()), catches, indices);
    return new TreeMap<>(
        Map.of(
            "data.csv",
            data.toString(),
            "surveys.csv",
            indices.toString(),
            Sources.MAIN_FILE,
            yaml(surveys, tables.containsKey(Part.STOCK_WEIGHT))));
  }

  /** Writes each fleet's catch over its effort, and gives its lines of the settings. */
  private static String surveys(FortranLines lines, LowestoftTable catches, Csv indices) {
    lines.skipTitle();
    FortranLines.Line code = lines.next("100 plus the number of surveys");
    double announced = code.number(0) - 100;
    StringBuilder settings = new StringBuilder();
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Optional<FortranLines.Line> title = Optional.of(lines.next("a survey's name"));
        title.isPresent();
        title = lines.find("a survey's name")) {
      String name = title.get().title();
      if (name.isEmpty()
          || (title.get().hasNumber(0) && title.get().hasNumber(1))
          || !names.add(name)) {
        throw title
            .get()
            .problem(
                0,
                "a new survey's name should stand here",
                "Check the years of the survey above, and that no name is used twice");
      }
      FortranLines.Line years = lines.next("the survey's first and last year");
      FortranLines.Line timing =
          lines.next("two codes, and the survey's start and end as shares of the year");
      FortranLines.Line ages = lines.next("the survey's first and last age");
      int firstAge = ages.integer(0, catches.firstAge(), catches.lastAge());
      int count = ages.integer(1, firstAge, catches.lastAge()) - firstAge + 1;
      int firstYear = years.integer(0, 0, catches.lastYear());
      for (int year = firstYear;
          year <= years.integer(1, firstYear, firstYear + Limits.YEARS - 1);
          year++) {
        double[] row =
            LowestoftTable.row(lines.next("the effort and catches of " + year), count + 1);
        for (int a = 0; a < count; a++) {
          indices.row(
              name,
              Integer.toString(year),
              Integer.toString(firstAge + a),
              row[0] > 0 && row[a + 1] >= 0 ? Decimals.text(row[a + 1] / row[0]) : "");
        }
      }
      String quoted = YamlWriter.scalar(name);
      settings.append(
          "      "
              + quoted
              + ":\n        data: {table: surveys, where: {survey: "
              + quoted
              + "}}\n        time: "
              + Decimals.text((timing.number(2, 0, 1) + timing.number(3, 0, 1)) / 2)
              + "\n");
    }
    // Programs that ignore this line leave any number on it.
    if (announced > 0 && announced < 100 && names.size() != announced) {
      throw code.problem(
          0,
          "this line announces "
              + Decimals.text(announced)
              + " surveys, but the file has "
              + names.size(),
          "Correct it, or check that the file is whole");
    }
    return settings.toString();
  }

  private static String yaml(String surveys, boolean hasWeights) {
    return """
    format: 1
    title: An assessment from Lowestoft files
    data:
      data:
        file: data.csv
        source: Lowestoft files
        # The files state no units; these are the usual ones.
    """
        + (hasWeights
            ? "    units: {catch: thousand, stock_weight: kg}\n"
            : "    units: {catch: thousand}\n")
        + """
          surveys: {file: surveys.csv, source: Lowestoft tuning file}
        runs:
          adapt:
            model: adapt
            title: Cohort analysis tuned by ADAPT
            data: data
            plus-group: true  # the files do not say; check it
            zero-index: missing
            surveys:
        """
        + surveys;
  }

  private static FortranLines lines(Path file) {
    return new FortranLines(
        file.toString(),
        TextFile.decode(
            file.toString(), TextFile.bytes(file, Limits.TABLE_BYTES), Optional.empty()),
        false);
  }

  /** The one file of a name in the folder, or beside the file, that was given. */
  private static Optional<Path> find(Path source, Pattern name) {
    Path folder = Files.isDirectory(source) ? source : source.resolveSibling("");
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> found =
          files
              .filter(
                  file ->
                      Files.isRegularFile(file)
                          && name.matcher(String.valueOf(file.getFileName())).matches())
              .sorted()
              .toList();
      if (found.size() > 1) {
        throw Location.of(found.get(1).toString())
            .problem(
                "this file and " + found.get(0).getFileName() + " are named for the same values",
                "Move one of them out of the folder");
      }
      return found.stream().findFirst();
    } catch (IOException e) {
      throw Location.of(folder.toString())
          .problem("this folder cannot be read", "Check its permissions");
    }
  }
}
