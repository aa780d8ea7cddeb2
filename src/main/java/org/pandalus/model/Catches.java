package org.pandalus.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.pandalus.numeric.Vectors;
import org.pandalus.result.Decimals;
import org.pandalus.result.Note;
import org.pandalus.result.Phrases;

/**
 * A model makes its stock as large as its catches demand, so a mistyped one must be pointed out.
 */
public final class Catches {
  private static final double DOUBTFUL_F = 3;
  private static final double DOMINANT = 5;

  private Catches() {}

  /** Cautions of catches that nearly empty the stock, and of one that dwarfs all the others. */
  public static List<Note> doubts(int firstYear, double[] catches, double[] f) {
    double total = Vectors.sum(Vectors.present(catches));
    List<Note> notes = new ArrayList<>();
    int[] emptying = IntStream.range(0, f.length).filter(t -> f[t] > DOUBTFUL_F).toArray();
    if (emptying.length == 1) {
      int t = emptying[0];
      notes.add(
          doubt(
              firstYear + t,
              catches[t],
              "takes nearly the whole estimated stock, with F at " + Decimals.text(f[t], 3)));
    } else if (emptying.length > 1) {
      int worst = IntStream.of(emptying).reduce(emptying[0], (a, b) -> f[b] > f[a] ? b : a);
      notes.add(
          Note.caution(
              "The catches of "
                  + Phrases.list(
                      IntStream.of(emptying)
                          .mapToObj(t -> Integer.toString(firstYear + t))
                          .toList())
                  + " each take nearly the whole estimated stock, with F above "
                  + Decimals.text(DOUBTFUL_F)
                  + ", and as high as "
                  + Decimals.text(f[worst], 3)
                  + " for the catch of "
                  + Decimals.text(catches[worst], 6)
                  + " in "
                  + (firstYear + worst)
                  + ". Check them and their unit; if they are right, doubt the fit."));
    }
    for (int t = 0; t < f.length; t++) {
      boolean named = emptying.length == 1 && emptying[0] == t;
      if (!named && catches[t] > DOMINANT * (total - catches[t])) {
        notes.add(
            doubt(
                firstYear + t,
                catches[t],
                "dwarfs all the others together, and alone sets the size of the stock"));
      }
    }
    return notes;
  }

  public static Note doubt(int year, double landed, String predicate) {
    return Note.caution(
        "The catch of "
            + Decimals.text(landed, 6)
            + " in "
            + year
            + " "
            + predicate
            + ". Check it and its unit.");
  }
}
