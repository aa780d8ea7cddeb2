package org.pandalus.numeric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/**
 * The No-U-Turn sampler of Hoffman and Gelman (2014), drawing along each trajectory in proportion
 * to density. The space is whitened by the Hessian at the mode, and the step is tuned in the
 * warm-up.
 */
public final class NoUTurn {
  private static final int DEEPEST = 10;
  private static final double DIVERGENT_ENERGY = 1000;

  private final Unbounded density;
  private final double[] mode;
  private final Cholesky whitener;

  /** One chain's points after its warm-up, and how many of their trajectories diverged. */
  public record Chain(List<double[]> points, int divergences) {}

  private record State(double[] position, double[] momentum, double[] gradient, double potential) {
    double energy() {
      return potential + Vectors.dot(momentum, momentum) / 2;
    }
  }

  /** A stretch of trajectory from its earliest state to its latest, with one drawn from it. */
  private record Tree(State first, State last, State drawn, double weight, boolean stopped) {
    State end(double direction) {
      return direction > 0 ? last : first;
    }
  }

  private NoUTurn(Unbounded density, double[] mode, Cholesky whitener) {
    this.density = density;
    this.mode = mode;
    this.whitener = whitener;
  }

  /**
   * Prepares to sample {@code exp(-function)} within bounds.
   *
   * @return nothing if the density has no peak near the point given
   */
  public static Optional<NoUTurn> of(Differentiable function, double[] point, Bounds bounds) {
    Unbounded density = new Unbounded(function, bounds);
    Bounds open = Bounds.none(bounds.freeCount());
    Minimum peak = QuasiNewton.minimise(density, density.near(point), open);
    return Cholesky.of(Curvature.hessian(density, peak.point(), open), 0, new boolean[open.size()])
        .filter(factor -> peak.converged())
        .map(factor -> new NoUTurn(density, peak.point(), factor));
  }

  /**
   * Runs one chain. Several threads may do so at once.
   *
   * @param acceptance the mean acceptance that the step is tuned to; higher takes shorter steps
   */
  public Chain run(int warmUp, int draws, double acceptance, RandomStream random) {
    State state = at(new double[mode.length], new double[mode.length]);
    State scattered = at(Vectors.of(mode.length, i -> 1.5 * random.normal()), state.momentum);
    state = Double.isFinite(scattered.energy()) ? scattered : state;
    // Dual averaging, with the paper's constants.
    double logStep = FastMath.log(0.25);
    double settled = logStep;
    double shortfall = 0;
    List<double[]> points = new ArrayList<>();
    int divergences = 0;
    for (int i = 1; i <= warmUp + draws; i++) {
      Trajectory trajectory = new Trajectory(FastMath.exp(i <= warmUp ? logStep : settled), random);
      state = trajectory.from(state);
      if (i <= warmUp) {
        shortfall += (acceptance - trajectory.accepted / trajectory.leaps - shortfall) / (i + 10);
        logStep = FastMath.log(2.5) - Math.sqrt(i) / 0.05 * shortfall;
        settled += (logStep - settled) * FastMath.pow(i, -0.75);
      } else {
        points.add(density.point(unwhitened(state.position)));
        divergences += trajectory.diverged ? 1 : 0;
      }
    }
    return new Chain(points, divergences);
  }

  private double[] unwhitened(double[] position) {
    return moved(mode, 1, whitener.backward(position));
  }

  private State at(double[] position, double[] momentum) {
    double[] gradient = new double[position.length];
    double potential = density.valueAt(unwhitened(position), gradient);
    return new State(position, momentum, whitener.forward(gradient), potential);
  }

  private static double[] moved(double[] from, double distance, double[] direction) {
    double[] to = new double[from.length];
    for (int i = 0; i < to.length; i++) {
      to[i] = from[i] + distance * direction[i];
    }
    return to;
  }

  /** One transition of a chain. */
  private final class Trajectory {
    private final double step;
    private final RandomStream random;
    private double startEnergy;
    private double accepted;
    private int leaps;
    private boolean diverged;

    Trajectory(double step, RandomStream random) {
      this.step = step;
      this.random = random;
    }

    State from(State current) {
      State start =
          new State(
              current.position,
              Vectors.of(mode.length, i -> random.normal()),
              current.gradient,
              current.potential);
      startEnergy = start.energy();
      Tree tree = new Tree(start, start, start, 1, false);
      for (int depth = 0; depth < DEEPEST && !tree.stopped; depth++) {
        double direction = random.uniform() < 0.5 ? -1 : 1;
        Tree added = grow(tree.end(direction), direction, depth);
        if (added.stopped) {
          break;
        }
        tree = join(tree, added, direction, added.weight / tree.weight);
      }
      return tree.drawn;
    }

    private Tree grow(State from, double direction, int depth) {
      if (depth == 0) {
        return leap(from, direction * step);
      }
      Tree near = grow(from, direction, depth - 1);
      Tree far = near.stopped ? near : grow(near.end(direction), direction, depth - 1);
      return far.stopped
          ? far
          : join(near, far, direction, far.weight / (near.weight + far.weight));
    }

    private Tree join(Tree near, Tree far, double direction, double chanceOfFar) {
      Tree early = direction > 0 ? near : far;
      Tree late = direction > 0 ? far : near;
      // The two checks across the seam catch a trajectory that has come full circle.
      boolean turned =
          turned(early.first, late.last)
              || turned(early.first, late.first)
              || turned(early.last, late.last);
      return new Tree(
          early.first,
          late.last,
          random.uniform() < chanceOfFar ? far.drawn : near.drawn,
          near.weight + far.weight,
          turned);
    }

    private boolean turned(State first, State last) {
      double[] span = moved(last.position, -1, first.position);
      return Vectors.dot(span, first.momentum) < 0 || Vectors.dot(span, last.momentum) < 0;
    }

    private Tree leap(State from, double length) {
      double[] momentum = moved(from.momentum, -length / 2, from.gradient);
      State half = at(moved(from.position, length, momentum), momentum);
      State to =
          new State(
              half.position,
              moved(momentum, -length / 2, half.gradient),
              half.gradient,
              half.potential);
      double gained = to.energy() - startEnergy;
      boolean lost = !(gained < DIVERGENT_ENERGY);
      double weight = lost ? 0 : FastMath.exp(Math.min(500, -gained));
      diverged |= lost;
      accepted += Math.min(1, weight);
      leaps++;
      return new Tree(to, to, to, weight, lost);
    }
  }
}
