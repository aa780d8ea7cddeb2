package org.pandalus.legacy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pandalus.input.TextFile;
import org.pandalus.input.YamlWriter;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Csv;
import org.pandalus.result.Decimals;

/** Reads the input files of ASPIC 5 and 7. Their tolerances and search options are not needed. */
final class AspicImporter implements Importer {
  @Override
  public String description() {
    return "an ASPIC 5 .inp or ASPIC 7 .a7inp file";
  }

  @Override
  public boolean accepts(Path source) {
    String name = String.valueOf(source.getFileName()).toLowerCase(Locale.ROOT);
    return Files.isRegularFile(source) && (name.endsWith(".inp") || name.endsWith(".a7inp"));
  }

  @Override
  public SortedMap<String, String> convert(Path source) {
    String text = TextFile.read(source);
    String file = source.toString();
    boolean seven =
        new FortranLines(file, text, true).next("the first line").keyword(0).equals("ASPIC-V7");
    FortranLines lines = new FortranLines(file, text, seven);
    AspicOptions options = seven ? AspicOptions.version7(lines) : AspicOptions.version5(lines);
    List<AspicSeries> blocks = new ArrayList<>();
    while (blocks.size() < options.weights.size()) {
      blocks.add(
          AspicSeries.read(
              lines,
              options,
              blocks.isEmpty() ? OptionalInt.empty() : OptionalInt.of(blocks.get(0).firstYear())));
    }
    if (blocks.stream().noneMatch(AspicSeries::isFleet)) {
      throw blocks
          .get(0)
          .codeLine()
          .problem(0, "no series has a catch", "Give at least one series the code CC or CE");
    }
    return new Writer(options, blocks).files(String.valueOf(source.getFileName()));
  }

  private static final class Writer {
    private final AspicOptions options;
    private final List<AspicSeries> blocks;
    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();

    Writer(AspicOptions options, List<AspicSeries> blocks) {
      this.options = options;
      this.blocks = blocks;
      columns.put("year", Vectors.of(options.years, t -> blocks.get(0).firstYear() + t));
    }

    SortedMap<String, String> files(String sourceName) {
      StringBuilder yaml = new StringBuilder("format: 1\n");
      yaml.append("title: ")
          .append(YamlWriter.scalar(options.title.isEmpty() ? sourceName : options.title));
      yaml.append("\nseed: ").append(options.seed);
      yaml.append("\ndata:\n  data:\n    file: data.csv\n    source: ")
          .append(YamlWriter.scalar("Imported from " + sourceName));
      yaml.append(
          "\nruns:\n  aspic:\n    model: aspic\n    title: Surplus production\n    data: data\n");
      options.settings.forEach(
          (key, value) -> yaml.append("    ").append(key).append(": ").append(value).append('\n'));
      StringBuilder series = new StringBuilder();
      boolean unindexedCatch = false;
      for (int i = 0; i < blocks.size(); i++) {
        AspicSeries block = blocks.get(i);
        if (block.hasObservations() && options.weights.get(i) > 0) {
          series
              .append("      ")
              .append(name(i))
              .append(": {")
              .append(String.join(", ", declaration(i)))
              .append("}\n");
        } else if (block.isFleet() && options.byEffort) {
          throw block
              .codeLine()
              .problem(
                  0,
                  "this fleet has no catch rate in the fit, so its effort cannot be turned into F",
                  "Give it a weight and observations, or condition on yield with YLD");
        } else {
          unindexedCatch |= block.isFleet();
        }
      }
      if (series.isEmpty()) {
        throw blocks
            .get(0)
            .codeLine()
            .problem(0, "no series has both observations and a weight", "Give at least one both");
      }
      if (unindexedCatch) {
        columns.put(
            "total_catch",
            Vectors.of(
                options.years,
                t -> Vectors.sum(Vectors.of(blocks.size(), i -> blocks.get(i).catches()[t]))));
        yaml.append("    catch: total_catch\n");
      }
      yaml.append("    series:\n").append(series);
      return new TreeMap<>(Map.of("assessment.yaml", yaml.toString(), "data.csv", table()));
    }

    private String name(int i) {
      String title = blocks.get(i).title();
      String name =
          title.isEmpty() || title.length() > 60 || title.equals("<<")
              ? "Series " + (i + 1)
              : title;
      while (!names.add(name)) {
        name += " (" + (i + 1) + ")";
      }
      return YamlWriter.scalar(name);
    }

    private List<String> declaration(int i) {
      AspicSeries block = blocks.get(i);
      List<String> parts = new ArrayList<>();
      parts.add(column(block.hasEffort() ? "effort" : "index", i, block.values()));
      parts.add(
          block.isFleet() ? column("catch", i, block.catches()) : "timing: " + block.timing());
      parts.add("weight: " + Decimals.text(options.weights.get(i)));
      if (options.weighted) {
        parts.add(column("weights", i, block.weights()));
      }
      if (block.isAbsolute()) {
        parts.add("absolute: true");
      } else if (!options.catchabilities.get(i).isEmpty()) {
        parts.add("q: " + options.catchabilities.get(i));
      }
      return parts;
    }

    private String column(String key, int i, double[] values) {
      String name = blocks.size() == 1 ? key : key + "_" + (i + 1);
      columns.put(name, values);
      return key + ": " + name;
    }

    private String table() {
      Csv csv = new Csv().row(List.copyOf(columns.keySet()));
      for (int t = 0; t < options.years; t++) {
        int row = t;
        csv.row(columns.values().stream().map(values -> Decimals.text(values[row])).toList());
      }
      return csv.toString();
    }
  }
}
