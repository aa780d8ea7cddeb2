package org.pandalus.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pandalus.Fixtures.lastRun;
import static org.pandalus.model.Runs.assertNear;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pandalus.input.InputException;
import org.pandalus.model.RecordCases.Case;
import org.pandalus.numeric.RandomStream;
import org.pandalus.result.Key;
import org.pandalus.result.RunResult;
import org.pandalus.result.Value;

/** Each slip or other unit in a run's tables gives the right value, a note, or a located error. */
class MistakenRecordsTest {
  private static final List<String> SLIPS =
      List.of(
          "0", "0", "", "", "-1", "1", "0.5", "3", "x", "1e-25", "1e25", "1e-300", "1e300", "2001",
          "9999");

  @Property(tries = 300, seed = "7")
  void damagedTablesGiveResultsOrALocatedError(@ForAll long seed) {
    RandomStream random = RandomStream.of(seed, "records");
    Case damaged = RecordCases.ALL.get(random.nextInt(RecordCases.ALL.size()));
    for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
      List<String> names = List.copyOf(damaged.tables().keySet());
      damaged = damaged.with(names.get(random.nextInt(names.size())), text -> damage(text, random));
    }
    try {
      assertThat(damaged.run().values()).as("%s", damaged).isNotEmpty();
    } catch (InputException | FitException e) {
      assertThat(e.getMessage()).as("%s", damaged).containsPattern("\\.(csv|yaml)(:\\d+)*: ");
    } catch (RuntimeException e) {
      throw new AssertionError(damaged.toString(), e);
    }
  }

  /** Drops or repeats a row, cuts the table short, or changes one cell or a whole column. */
  private static String damage(String text, RandomStream random) {
    List<String> rows = new ArrayList<>(text.lines().toList());
    int at = Math.min(rows.size() - 1, 1 + random.nextInt(rows.size()));
    int kind = random.nextInt(8);
    switch (kind) {
      case 0 -> rows.subList(Math.max(1, at), at + 1).clear();
      case 1 -> rows.add(at, rows.get(at));
      case 2 -> rows.subList(at + 1, rows.size()).clear();
      default -> {
        int column = random.nextInt(rows.get(0).split(",", -1).length);
        String slip = SLIPS.get(random.nextInt(SLIPS.size()));
        for (int row = kind < 5 ? 1 : at; row < (kind < 5 ? rows.size() : at + 1); row++) {
          String[] cells = rows.get(row).split(",", -1);
          cells[column] = slip;
          rows.set(row, String.join(",", cells));
        }
      }
    }
    return String.join("\n", rows) + "\n";
  }

  @Test
  void everyCaseIsSoundUntilItIsDamaged() {
    assertThat(RecordCases.ALL)
        .allSatisfy(one -> assertThat(one.run().doubtful()).as("%s", one).isFalse());
  }

  /** In the edits, a semicolon stands for the end of a line. */
  private static Case edited(String model, String table, String from, String to) {
    Case sound = RecordCases.of(model);
    Case edited =
        table.equals("yaml")
            ? new Case(sound.yaml().replace(from, to), sound.tables())
            : sound.with(
                table, text -> text.replaceAll(from.replace(';', '\n'), to.replace(';', '\n')));
    assertThat(edited).isNotEqualTo(sound);
    return edited;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          survey | tows | 2001,A,2 | 2001,A,1 | tows.csv:3:1: tow 1 of stratum A in 2001 is duplicated
          effort | logs | 2001,N,25,50,100 | 2001,N,25,50,0 | logs.csv:2:5: 'hours' is zero
          effort | yaml | hours: h | hours: min | logs.csv:1:5: column 'hours' is in min
          consumption | heat | fall,10 | fall,50 | heat.csv:3:3: a sea temperature of 50
          consumption | yaml | celsius | fahrenheit | heat.csv:1:3: column 'temperature' is in
          consumption | stock | 2001 | 1991 | stock.csv:1:2: 'a' has a biomass, F and M in none
          predation-index | diet | 0[.]\\d | 0 | size.csv:1:1: the index is zero in every year
          catch-curve | yaml | age: yr | age: months | ages.csv:1:1: column 'age' is in months
          catch-curve | yaml | data: ages | data: ages, along: cohorts | has no column 'year'
          correlation | years | ,[\\d.]+; | ,0.1; | one never varies
          recruitment | years | ,[\\d.]+; | ,0.1; | years.csv:1:4: 'z' never varies
          recruitment | years | 2003,30,50 | 2003,30,0 | years.csv:4:3: 'y' is zero
          growth | yaml | age: yr | age: days | sizes.csv:1:1: column 'age' is in days
          ogive | ripe | 2,10,40 | 2,0.25,40 | ripe.csv:2:2: 'mature' looks like a share
          at-age | curve | ,0.4, | ,-0.4, | curve.csv:2:2: 'k' must be above zero
          length-tests | yaml | length: cm | length: in | units that do not convert
          adapt | yaml | catch: million | catch: t | aged.csv:1:3: 'catch' is a weight
          adapt | yaml | m: 1/yr | m: 1/month | M is in 1/month
          csa | yaml | 0.25 | 2 % | is in %, but is needed in 1/yr
          catch-at-age | landed | 2002,\\d+ | 2002, | cannot be scaled without its landings
          """)
  void refuses(String model, String table, String from, String to, String message) {
    assertThatThrownBy(edited(model, table, from, to)::run).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          survey | measured | 2001,A.*; | "" | no lengths takes the composition of that year's others: 2001, stratum A
          port-samples | samples | 2001,N,2 | 2001,M,2 | no row of landings are not used: 2001, M
          catch-curve | ages | 3,80 | 3,1 | do not fall with age
          mixture | yaml | length: mm | length: mm, number: million | Declare 'sample-size'
          growth | sizes | ,[\\d.]+; | ,20; | do not determine the curve
          adapt | yaml | {data: aged} | {data: {table: aged, where: {age: 2}}} | No survey bears on the last F at age 1,
          """)
  void notes(String model, String table, String from, String to, String note) {
    assertThat(Runs.notes(edited(model, table, from, to).run())).contains(note);
  }

  /** Each value is the same for the same facts, in whichever unit or order they are given. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          survey | weight: kg | weight: g/tow | tows | ,(\\d+); | ,$1000; | weight_per_tow
          length-split | bin: mm | bin: cm | bins | ,2(\\d), | ,2.$1, | recruit_index
          port-samples | number: number | number: thousand | samples | ,(\\d)00; | ,0.$1; | catch
          effort | trips: trips | trips: thousand | logs | ,([35])0,(\\d00) | ,0.0$10,$2 | trips
          csa | 0.9 | 90 % | stages | 300 | 300.0 | recruits
          per-recruit | fecundity: number | fecundity: thousand | eggs | 000; | ; | unfished_spawners
          at-age | l50: mm | l50: cm | curve | 22,0.5 | 2.2,5 | maturity
          at-age | {a: 1, b: 1}, {from-age: 2, a: 2, b: 2} | {from-age: 2, a: 2, b: 2}, {a: 1, b: 1} | curve | 35 | 35.0 | weight
          """)
  void agrees(
      String model,
      String declared,
      String instead,
      String table,
      String from,
      String to,
      String quantity) {
    Case other =
        new Case(
            edited(model, "yaml", declared, instead).yaml(),
            edited(model, table, from, to).tables());
    assertNear(numbers(other, quantity), numbers(RecordCases.of(model), quantity), 1e-12);
  }

  private static double[] numbers(Case one, String quantity) {
    List<Value> values = one.run().values(quantity);
    assertThat(values).isNotEmpty();
    return values.stream().mapToDouble(Value::number).toArray();
  }

  @Test
  void anOgiveFittedInCentimetresServesAgesInMillimetres() {
    Case ogive = RecordCases.of("ogive");
    String yaml =
        ogive.yaml()
            + "  b: {model: at-age, growth: curve, ages: {from: 1, to: 1}, weight: {a: 1, b: 1},"
            + " ogive: {run: a}}\n";
    // At age 1 the curve gives 20 mm, where a quarter were mature.
    RunResult run =
        lastRun(
            yaml.replace("data:\n", "data:\n  curve: {file: curve.csv, units: {linf: mm}}\n"),
            "ripe.csv",
            "length,mature,number\n2,10,40\n2.4,30,40\n",
            "curve.csv",
            "linf,k,t0\n40,0.6931471805599453,0\n");
    assertNear(Runs.numbers(run, "maturity"), new double[] {0.25}, 1e-5);
  }

  @Test
  void aCellThatBorrowsKeepsItsLandingsWhereTheLenderLoggedMoreThanItsOwn() {
    RunResult run =
        RecordCases.of("effort")
            .with("logs", text -> "year,port,landings,trips,hours\n2001,N,200,40,100\n")
            .run();
    // 200 t logged in the north and 50 t landed in the south, at 5 t a trip.
    assertThat(Runs.number(run, "trips", 2001)).isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource({"'5,20', '5,'", "'5,20;', ''", "'3,80', '3,80.5'"})
  void chapmanAndRobsonNeedACountAtEveryAge(String from, String to) {
    RunResult run = edited("catch-curve", "ages", from, to).run();
    assertThat(Runs.number(run, "z")).isCloseTo(Math.log(2), within(0.01));
    assertThat(run.values("chapman_robson_z")).isEmpty();
  }

  @Test
  void aRatioThatOverflowsIsNotEstimable() {
    RunResult run = edited("discards", "seen", ",[12];", ",1e-300;").run();
    assertThat(run.number(Key.of("discard_ratio", 2001).withStatistic("se"))).isNaN();
  }

  @Test
  void catchSurveyAnalysisTakesAColumnNamedMBeforeItsDefault() {
    RunResult run =
        edited("csa", "yaml", "natural-mortality: 0.25, ", "")
            .with("stages", text -> text.replace("\n", ",0.4\n").replace("catch,0.4", "catch,M"))
            .run();
    assertThat(Runs.numbers(run, "natural_mortality")).containsOnly(0.4);
  }
}
