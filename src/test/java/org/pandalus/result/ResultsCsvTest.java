package org.pandalus.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pandalus.unit.Unit;

class ResultsCsvTest {
  private static String written(String series, double number) {
    return ResultsCsv.write(
        List.of(
            new RunResult(
                new RunInfo("a", "", "", "", Map.of()),
                List.of(new Value(Key.of("q", 2001).withSeries(series), number, Unit.TONNE)),
                List.of(),
                Map.of())));
  }

  @Test
  void keepsAFormulaAsTextAndANegativeNumberAsANumber() {
    assertThat(written("=1+1", -2.5))
        .isEqualTo(
            "run,quantity,series,year,bin,statistic,value,unit\na,q,'=1+1,2001,,estimate,-2.5,t\n");
  }

  @Property(tries = 300, seed = "1")
  void readsBackWhatItWrote(
      @ForAll @net.jqwik.api.constraints.Chars({'=', '\'', '"', ',', '\n', '-', '1', ' ', 'é', '@'})
          String series,
      @ForAll double number) {
    String text = written(series, number);
    List<RunResult> read = ResultsCsv.read(text);
    assertThat(read.get(0).values())
        .extracting(value -> value.key().series())
        .containsExactly(series);
    assertThat(ResultsCsv.write(read)).isEqualTo(text);
  }
}
