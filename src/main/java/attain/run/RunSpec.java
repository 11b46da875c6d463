package attain.run;

import attain.algorithm.BatchQueue;
import attain.algorithm.Budget;
import attain.algorithm.Candidate;
import attain.algorithm.EvaluationQueue;
import attain.algorithm.Search;
import attain.algorithm.Snapshot;
import attain.algorithm.WorkerPool;
import attain.problem.Evaluator;
import attain.problem.ModelObserver;
import attain.problem.ObservedProblem;
import attain.problem.Problem;
import attain.problem.Seeds;
import attain.problem.Signature;
import attain.study.PlannedRun;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * All that determines one run. Designs yield these, and nothing that computes or stores one knows
 * which design it came from.
 *
 * @param run its name in the results folder
 * @param workers how many solutions are evaluated at a time
 * @param seed what all its random numbers derive from
 */
public record RunSpec(PlannedRun run, Problem problem, Search search, int workers, long seed) {
  public Signature signature() {
    return search.signature();
  }

  /** What its problem is opened with. */
  long problemSeed() {
    return problemSeed(seed);
  }

  static long problemSeed(long runSeed) {
    return Seeds.derive(runSeed, "problem");
  }

  public Budget budget() {
    return search.budget();
  }

  /**
   * Searches on this thread and its workers, and stores nothing.
   *
   * @param beforeEvaluation may throw to abandon the run
   */
  public void compute(
      Runnable beforeEvaluation,
      Consumer<Candidate> feasibleSolutions,
      Consumer<Snapshot> snapshots) {
    compute(
        problem::open,
        ModelObserver.NONE,
        new MeteredQueue.Meter(beforeEvaluation, () -> {}),
        feasibleSolutions,
        snapshots);
  }

  /**
   * The same, with each worker's evaluator opened in the caller's way. All get the same seed, so
   * that whatever a problem draws once for a run is the same in each.
   *
   * @return how many evaluations the run made
   */
  int compute(
      LongFunction<Evaluator> opener,
      ModelObserver observer,
      MeteredQueue.Meter meter,
      Consumer<Candidate> feasibleSolutions,
      Consumer<Snapshot> snapshots) {
    Supplier<Evaluator> evaluators = () -> opener.apply(problemSeed());
    EvaluationQueue pool = WorkerPool.open(workers, signature(), seed, evaluators);
    try (EvaluationQueue queue =
        new MeteredQueue(
            ObservedProblem.isVectorized(problem) ? new BatchQueue(pool) : pool, meter)) {
      return search.run(
          queue, Seeds.derive(seed, "algorithm"), observer, feasibleSolutions, snapshots);
    }
  }
}
