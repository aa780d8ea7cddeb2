package org.pandalus.document.value;

import java.util.List;
import java.util.stream.Stream;

/**
 * What stands behind a value, beyond the words of its origin.
 *
 * @param inputs each file that it rests on, and the settings of each run, in words
 * @param restricted whether it is, or is worked out in a template from, a cell of restricted data
 * @param cell the file and line of a value that is one cell of a table; else nothing
 * @param previous the same value from the previous assessment, in the same unit; else NaN
 * @param place the template and line that put it in a table; else nothing
 */
public record Pedigree(
    List<String> inputs, boolean restricted, String cell, double previous, String place) {
  public static final Pedigree NONE = of(List.of(), Double.NaN);

  public static Pedigree of(List<String> inputs, double previous) {
    return new Pedigree(inputs, false, "", previous, "");
  }

  /** That of a value which is worked out from two. */
  public Pedigree with(Pedigree other) {
    List<String> both =
        inputs.equals(other.inputs) || inputs.containsAll(other.inputs)
            ? inputs
            : inputs.isEmpty()
                ? other.inputs
                : Stream.concat(inputs.stream(), other.inputs.stream()).distinct().toList();
    return new Pedigree(both, restricted || other.restricted, "", Double.NaN, "");
  }

  Pedigree withPrevious(double value) {
    return new Pedigree(inputs, restricted, cell, value, place);
  }

  public Pedigree printedAt(String where) {
    return new Pedigree(inputs, restricted, cell, previous, where);
  }
}
