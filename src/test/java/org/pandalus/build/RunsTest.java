package org.pandalus.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pandalus.Fixtures.lastRun;

import org.junit.jupiter.api.Test;
import org.pandalus.Fixtures;
import org.pandalus.result.Key;
import org.pandalus.result.Results;
import org.pandalus.result.RunResult;
import org.pandalus.result.Value;
import org.pandalus.unit.Unit;

class RunsTest {
  private static final String DATA = "data: {d: {file: d.csv, units: {x: t}}}\n";
  private static final String TABLE = "year,x\n2001,10\n2002,20\n2003,\n";

  private static double[] last(String runs) {
    return org.pandalus.model.Runs.numbers(lastRun(DATA + "runs:\n" + runs, "d.csv", TABLE), "x");
  }

  @Test
  void fitsARunAfterThoseItReadsWhateverTheirOrder() {
    Results results =
        Fixtures.results(
            DATA
                + """
                runs:
                  late: {model: combine, columns: {x: {from: {run: early}, times: 3, unit: kg}}}
                  early: {model: combine, columns: {x: {from: d, times: 2}}}
                """,
            "d.csv",
            TABLE);
    assertThat(results.runs()).extracting(RunResult::name).containsExactly("late", "early");
    assertThat(results.runs().get(0).find(Key.of("x", 2002)))
        .contains(new Value(Key.of("x", 2002), 120_000, Unit.KILOGRAM));
  }

  @Test
  void namesTheRunsOfACycle() {
    assertThatThrownBy(
            () ->
                last(
                    "  a: {model: combine, columns: {x: {from: {run: b}}}}\n"
                        + "  b: {model: combine, columns: {x: {from: {run: a}}}}"))
        .hasMessageContaining("in a cycle: a -> b -> a");
    assertThatThrownBy(() -> last("  a: {like: b}\n  b: {like: a}"))
        .hasMessageContaining("each like the next, in a cycle");
  }

  @Test
  void adjustsTheLastYearsThatHaveAValue() {
    String base = "  a: {model: combine, columns: {x: {from: d}}}\n";
    assertThat(last(base + "  b: {like: a, adjust: {column: x, times: [1.5]}}"))
        .containsExactly(10, 30, Double.NaN);
    assertThat(last(base + "  b: {like: a, adjust: {column: x, divide-by: 2}}"))
        .containsExactly(5, 10, Double.NaN);
    assertThatThrownBy(() -> last(base + "  b: {like: a, adjust: {column: z, times: 2}}"))
        .hasMessageContaining("this adjustment changes nothing");
  }

  @Test
  void carriesASensitivityThroughAChain() {
    assertThat(
            last(
                """
                  a: {model: combine, columns: {x: {from: d}}}
                  b: {model: combine, columns: {x: {from: {run: a}, times: 10}}}
                  a2: {like: a, adjust: {column: x, times: 2}}
                  b2: {like: b, columns: {x: {from: {run: a2}}}}
                """))
        .containsExactly(200, 400, Double.NaN);
  }

  @Test
  void combinesShiftedAndSummedRows() {
    RunResult run =
        lastRun(
            DATA.replace("}}}", "}}, e: {file: e.csv}}")
                + "runs: {a: {model: combine, columns: {x: {from: d}, y: {from: e, rows: sum,"
                + " shift: -1}}}}",
            "d.csv",
            TABLE,
            "e.csv",
            "year,fleet,y\n2002,a,1\n2002,b,2\n2003,a,4\n2003,b,\n");
    assertThat(org.pandalus.model.Runs.numbers(run, "y"))
        .containsExactly(3, Double.NaN, Double.NaN);
  }
}
