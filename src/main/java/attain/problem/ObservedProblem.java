package attain.problem;

import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A problem whose model runs in another process, and has more to report than results. Internal. */
public interface ObservedProblem extends Problem {
  /** Starts a run, as {@link #open(long)} does. Several evaluators may share an observer. */
  Evaluator open(long seed, ModelObserver observer);

  @Override
  default Evaluator open(long seed) {
    return open(seed, ModelObserver.NONE);
  }

  /**
   * One of its evaluators as if opened with another seed, if that needs no new process. Never close
   * it.
   */
  default Optional<Evaluator> reseeded(Evaluator open, long seed) {
    return Optional.empty();
  }

  /** Whether its evaluators gain from a {@link Batch}. */
  default boolean vectorized() {
    return false;
  }

  /** The objectives whose epsilon is a stand-in, which a study must replace. */
  default List<String> withoutEpsilon() {
    return List.of();
  }

  /** For each constraint, which of the values that the model returns meet it. */
  default List<ConstraintRule> constraintRules() {
    return Collections.nCopies(signature().constraints().size(), ConstraintRule.ZERO);
  }

  static boolean isVectorized(Problem problem) {
    return problem instanceof ObservedProblem observed && observed.vectorized();
  }

  /** Opens any problem, under observation if it is of this kind. */
  static Evaluator open(Problem problem, long seed, ModelObserver observer) {
    return problem instanceof ObservedProblem observed
        ? observed.open(seed, observer)
        : problem.open(seed);
  }
}
