package org.pandalus.model;

/**
 * A small working assessment, with one run named for its model.
 *
 * @param yaml the text of {@code assessment.yaml}
 * @param data the text of {@code data.csv}
 */
public record Starter(String yaml, String data) {
  /**
   * A starter whose data are simulated.
   *
   * @param catchUnit of the column {@code catch}
   * @param run the lines of the run, indented to stand under {@code runs:}
   */
  public static Starter simulated(String catchUnit, String run, String data) {
    String head =
        """
        format: 1
        title: My stock
        simulated: true  # remove this line once data.csv holds your own data
        data:
          data:
            file: data.csv
            source: Simulated by pandalus init
            units: {catch: UNIT}
        runs:
        """;
    return new Starter(head.replace("UNIT", catchUnit) + run, data);
  }
}
