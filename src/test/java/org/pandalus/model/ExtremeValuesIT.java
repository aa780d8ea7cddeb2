package org.pandalus.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pandalus.Fixtures;
import org.pandalus.input.InputException;
import org.pandalus.numeric.RandomStream;

/** Seeded slips in a run's numbers give a result or a located message, whatever is analysed. */
class ExtremeValuesIT {
  private static final int TRIALS = Integer.getInteger("trials", 120);
  private static final Pattern NUMBER = Pattern.compile("(?<=[ ,\\[])-?\\d[\\d.]*(?![\\w.])");
  private static final List<String> SLIPS =
      List.of(
          "0", "0", "", "", "-1", "1", "2", "0.5", "1e-25", "1e25", "1e-6", "1e6", "1e300", "{}",
          "[]", "40");

  private static final String DATA =
      """
      year,recruits,post_recruits,catch,index,tonnes
      2001,300,500,200,9.5,1000
      2002,420,450,380,8.8,2200
      2003,250,430,450,7.1,2600
      2004,280,250,400,5.9,2400
      2005,390,190,150,5.6,1500
      2006,310,360,90,5.2,400
      2007,260,470,120,6.6,600
      2008,350,500,160,7.3,800
      """;

  private static final String LENGTHS =
      "year,bin,number\n"
          + "2001,10,9\n"
          + "2001,12,6\n"
          + "2001,14,4\n"
          + "2001,16,2\n"
          + "2004,10,8\n"
          + "2004,12,7\n"
          + "2004,14,3\n"
          + "2004,16,1\n";

  private static final String YAML =
      """
      data:
        d: {file: data.csv, source: Simulated, units: {catch: million, tonnes: t}}
        lengths: {file: lengths.csv, source: Simulated}
      runs:
        run: {%s}
      """;

  private static final String ANALYSES =
      ", retrospective: 2, hindcast: 2, jitter: {starts: 2, spread: 0.3}, self-test: 2, projection:"
          + " {seasons: 2, recruits-since: 2003, options: {a: {f: 0.2}, b: {catch: 500 t}}}";

  @ParameterizedTest
  @Timeout(300)
  @ValueSource(
      strings = {
        "model: csa, data: d, zero-index: missing, natural-mortality: 0.25, mean-weight: 8 g,"
            + " recruit-selectivity: 0.9, q: {start: 0.5, min: 0.01, max: 9}, bootstrap: {trials:"
            + " 3, interval: 0.8}, profile: {q: 0.5, natural-mortality: 0.3}"
            + ANALYSES,
        "model: csa4, data: d, zero-index: missing, mean-weight: 8 g, catch-cv: 0.1, surveys: {a:"
            + " {cv: 0.3, weight: 1, q: {start: 0.5, prior: {mean: 0.5, sd: 0.4}}}, b: {index:"
            + " index, cv: 0.2, recruit-selectivity: 0.5}}, mcmc: {draws: 20, chains: 2, warm-up:"
            + " 20}, profile: {q-a: 0.5}"
            + ANALYSES,
        "model: aspic, data: d, catch: tonnes, reweight: true, shape: generalized, bmsy-over-k:"
            + " 0.4, b1-over-k: 0.9, msy: {start: 1200, min: 10, max: 9000}, starts: 3, series:"
            + " {index: {weight: 1}, post_recruits: {q: {start: 0.05}}}, bootstrap: 3, profile: {k:"
            + " 9000, bmsy-over-k: 0.5}"
            + ANALYSES,
        "model: per-recruit, ages: {from: 0, to: 7}, growth: {linf: 35, k: 0.36, t0: -1}, weight:"
            + " {log-a: -7.4, b: 3}, selectivity: {l50: 22, range: 7}, female: {from-age: 3},"
            + " natural-mortality: 0.25, percentages: [20, 40], compare: {a: 0.2}",
        "model: size, years: {from: 2001, to: 2008}, bins: {from: 10, to: 18, width: 2}, weight:"
            + " {log-a: -3, b: 2}, natural-mortality: 0.3, growth: {g: {linf: 20, k: 0.4, sd-linf:"
            + " 1, sd-k: 0.1}}, recruitment: {curve: ricker, beta: 0.0001, sd: 0.5, sizes: [3, 1]},"
            + " initial: {shares: lengths}, selectivities: {s: {l50: 12, slope: 1}}, fleets: {a:"
            + " {data: d, cv: 0.1, selectivity: s}}, surveys: {b: {data: d, cv: 0.2, month: 6,"
            + " selectivity: s, lengths: lengths, sample-size: 20}}, sex-change: {l50: 14, range:"
            + " 2}, cohort: 2002, starts: 1, bootstrap: 2"
            + ANALYSES
      })
  void fitsOrExplains(String settings) {
    assertThat(
            Fixtures.lastRun(YAML.formatted(settings), "data.csv", DATA, "lengths.csv", LENGTHS)
                .values())
        .isNotEmpty();
    List<String> faults = new ArrayList<>();
    int fitted = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      RandomStream random = RandomStream.of(12, settings).child(trial);
      String run = trial % 2 == 0 ? slipped(settings, random) : settings;
      String data = DATA;
      for (int slips = trial % 2 * (1 + random.nextInt(4)); slips > 0; slips--) {
        data = slipped(data, random);
      }
      try {
        Fixtures.lastRun(YAML.formatted(run), "data.csv", data, "lengths.csv", LENGTHS);
        fitted++;
      } catch (InputException | FitException e) {
        assertThat(e.getMessage()).containsPattern("\\.(csv|yaml):\\d+");
      } catch (RuntimeException e) {
        faults.add(
            e
                + " at "
                + List.of(e.getStackTrace()).subList(0, 4)
                + "\n"
                + (trial % 2 == 0 ? run : data));
      }
    }
    assertThat(faults).isEmpty();
    assertThat(fitted).isBetween(TRIALS / 10, TRIALS - 1);
  }

  private static String slipped(String text, RandomStream random) {
    List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
    MatchResult chosen = numbers.get(random.nextInt(numbers.size()));
    return text.substring(0, chosen.start())
        + SLIPS.get(random.nextInt(SLIPS.size()))
        + text.substring(chosen.end());
  }
}
