package org.pandalus.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pandalus.result.Note;

class CatchesTest {
  private static final double[] CATCHES = {10, 20, 30};

  @Test
  void oneCatchThatEmptiesTheStockIsNamedWithItsF() {
    assertThat(Catches.doubts(2001, CATCHES, new double[] {0.2, 4.5, 0.3}))
        .singleElement()
        .extracting(Note::text)
        .asString()
        .startsWith(
            "The catch of 20 in 2002 takes nearly the whole estimated stock, with F at 4.5");
  }

  @Test
  void severalShareOneCaution() {
    assertThat(Catches.doubts(2001, CATCHES, new double[] {5, 0.2, 6}))
        .singleElement()
        .extracting(Note::text)
        .asString()
        .startsWith("The catches of 2001 and 2003 each take nearly the whole estimated stock")
        .contains("as high as 6 for the catch of 30 in 2003.");
  }

  @Test
  void aMistypedCatchIsNotLostAmongThem() {
    assertThat(Catches.doubts(2001, new double[] {10, 20, 3000}, new double[] {7, 0.2, 6}))
        .extracting(Note::text)
        .anyMatch(text -> text.startsWith("The catch of 3000 in 2003 dwarfs"));
  }
}
