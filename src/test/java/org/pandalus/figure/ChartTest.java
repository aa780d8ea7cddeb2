package org.pandalus.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.pandalus.figure.draw.Label;
import org.pandalus.figure.draw.Mark;

class ChartTest {
  private static final Axis YEARS =
      new Axis(Label.NONE, Axis.Kind.YEAR, Double.NaN, Double.NaN, List.of());
  private static final Axis VALUES =
      new Axis(Label.NONE, Axis.Kind.FROM_ZERO, Double.NaN, Double.NaN, List.of());

  private static List<Mark> marks(Layer.Kind kind, Point... points) {
    Panel panel =
        new Panel(
            Label.NONE, YEARS, VALUES, List.of(new Layer(kind, Label.NONE, 0, List.of(points))));
    return new Chart(List.of(panel), 1, Double.NaN, false).draw().marks();
  }

  /** How many separate pieces the marks in the first series' colours have. */
  private static int pieces(List<Mark> marks) {
    Look look = Look.of(0, 1);
    int count = 0;
    for (Mark mark : marks) {
      java.awt.Shape shape =
          mark instanceof Mark.Stroke stroke && stroke.color().equals(look.line())
              ? stroke.shape()
              : mark instanceof Mark.Fill fill
                      && List.of(look.line(), look.fill()).contains(fill.color())
                      && fill.shape().getBounds2D().getHeight() > 0
                  ? fill.shape()
                  : new Path2D.Double();
      for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
        count += path.currentSegment(new double[6]) == PathIterator.SEG_MOVETO ? 1 : 0;
      }
    }
    return count;
  }

  private static Point[] yearly(double... values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> Point.at(i, values[i]))
        .toArray(Point[]::new);
  }

  @Test
  void aMissingYearIsAGapAndAZeroBarHasNoHeight() {
    assertThat(pieces(marks(Layer.Kind.LINE, yearly(2, 3, 0, 1, 2)))).isEqualTo(1);
    assertThat(pieces(marks(Layer.Kind.LINE, yearly(2, 3, Double.NaN, 1, 2)))).isEqualTo(2);
    assertThat(pieces(marks(Layer.Kind.BARS, yearly(2, 0, Double.NaN)))).isEqualTo(1);
  }

  @Test
  void aReferencePointIsTaggedWithASubscript() {
    Point point = new Point(1, 1, Double.NaN, Double.NaN, Double.NaN, "F50%", "");
    assertThat(point.label().parts())
        .containsExactly(
            new Label.Part("F", true, Label.Level.BASE),
            new Label.Part("50%", false, Label.Level.SUBSCRIPT));
  }

  @Test
  void aSmoothCurveKeepsItsBendAtTheEnds() {
    Path2D curve = new Path2D.Double();
    Curves.trace(
        curve, IntStream.of(0, 3, 6).<Point2D>mapToObj(x -> new Point2D.Double(x, x * x)).toList());
    PathIterator path = curve.getPathIterator(null);
    path.next();
    double[] controls = new double[6];
    path.currentSegment(controls);
    assertThat(controls[1]).as("a parabola starts level").isZero();
  }

  @Test
  void aLogAxisHasThreeTicksAndTheFootHidesNoLine() {
    Axis log = new Axis(Label.NONE, Axis.Kind.LOG, Double.NaN, Double.NaN, List.of());
    assertThat(Scale.fit(log, 4.4, 72, 2.5, true).ticks())
        .extracting(tick -> tick.label().text())
        .containsExactly("5", "10", "20", "50");
    assertThat(Scale.fit(VALUES, -20, 20, 4, true).min()).isLessThan(-20);
  }

  @Test
  void aShortLogAxisHasTicks() {
    Axis log = new Axis(Label.NONE, Axis.Kind.LOG, Double.NaN, Double.NaN, List.of());
    assertThat(Scale.fit(log, 1300, 1600, 4, true).ticks())
        .extracting(tick -> tick.label().text())
        .containsExactly("1,200", "1,400", "1,600", "1,800");
  }

  @Test
  void aLogAxisOfNoLengthComesToAnEnd() {
    Axis log = new Axis(Label.NONE, Axis.Kind.LOG, 1000, Math.nextUp(1000.0), List.of());
    assertThat(Scale.fit(log, 500, 1600, 4, true).ticks()).hasSizeLessThan(20);
  }

  @Test
  void anAxisKeepsItsDeclaredEndWhereverTheDataLie() {
    for (Axis.Kind kind : List.of(Axis.Kind.LINEAR, Axis.Kind.LOG)) {
      Axis below = new Axis(Label.NONE, kind, Double.NaN, 500, List.of());
      Axis above = new Axis(Label.NONE, kind, 5000, Double.NaN, List.of());
      assertThat(Scale.fit(below, 1300, 1600, 4, true).max()).isEqualTo(500);
      assertThat(Scale.fit(above, 1300, 1600, 4, true).min()).isEqualTo(5000);
    }
  }

  @Test
  void aSmoothCurveDoesNotOvershoot() {
    Path2D curve = new Path2D.Double();
    Curves.trace(
        curve,
        List.of(
            new Point2D.Double(0, 0),
            new Point2D.Double(1, 0),
            new Point2D.Double(2, 9),
            new Point2D.Double(9, 10)));
    assertThat(curve.getBounds2D()).isEqualTo(new Rectangle2D.Double(0, 0, 9, 10));
  }

  @Test
  void aRuleWithNoClearPlaceIsNamedAboveThePanel() {
    Layer rule =
        new Layer(
            Layer.Kind.HORIZONTAL_RULE, Label.of("Limit"), -1, List.of(Point.at(Double.NaN, 5)));
    for (double height : new double[] {1, 9}) {
      Layer bars =
          new Layer(
              Layer.Kind.BARS,
              Label.NONE,
              0,
              List.of(yearly(DoubleStream.generate(() -> height).limit(40).toArray())));
      List<Mark> marks =
          new Chart(
                  List.of(new Panel(Label.NONE, YEARS, VALUES, List.of(bars, rule))),
                  1,
                  Double.NaN,
                  false)
              .draw()
              .marks();
      Mark.Lettering label =
          marks.stream()
              .filter(Mark.Lettering.class::isInstance)
              .map(Mark.Lettering.class::cast)
              .filter(text -> text.pieces().get(0).text().equals("Limit"))
              .findFirst()
              .orElseThrow();
      assertThat(marks)
          .noneMatch(
              mark ->
                  mark instanceof Mark.Fill fill
                      && fill.shape().intersects(label.x(), label.y() - 6, 15, 6));
    }
  }

  @Test
  void aSeriesOfOnePointShows() {
    assertThat(marks(Layer.Kind.LINE, Point.at(2000, 5)))
        .anyMatch(
            mark -> mark instanceof Mark.Fill dot && dot.shape().getBounds2D().getWidth() > 2);
  }

  @Property(tries = 200)
  void anAxisHoldsItsDataAndHasTicks(
      @ForAll @DoubleRange(min = -1e9, max = 1e9) double one,
      @ForAll @DoubleRange(min = -1e9, max = 1e9) double other) {
    Scale scale = Scale.fit(VALUES, Math.min(one, other), Math.max(one, other), 4, true);
    assertThat(scale.holds(one) && scale.holds(other)).isTrue();
    assertThat(scale.ticks()).hasSizeBetween(2, 10);
  }
}
