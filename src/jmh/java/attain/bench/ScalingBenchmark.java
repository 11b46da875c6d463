package attain.bench;

import attain.algorithm.AlgorithmProvider;
import attain.algorithm.Budget;
import attain.algorithm.ObjectiveView;
import attain.algorithm.Search;
import attain.algorithm.builtin.Algorithms;
import attain.problem.Problem;
import attain.problem.Problems;
import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The time per evaluation of a search on DTLZ2 in four objectives, nearly all the algorithm's. */
@BenchmarkMode(Mode.AverageTime)
@OperationsPerInvocation(ScalingBenchmark.EVALUATIONS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@State(Scope.Thread)
public class ScalingBenchmark {

  static final int EVALUATIONS = 10_000;

  /** They give 1,771 reference points, where the default gives 165. */
  private static final long CROWDED_DIVISIONS = 20;

  @Param("borg")
  public String algorithm = "";

  @Benchmark
  public void usual(Blackhole sink) {
    search(100, false, sink);
  }

  @Benchmark
  public void tenfoldVariables(Blackhole sink) {
    search(1_000, false, sink);
  }

  @Benchmark
  public void tenfoldPopulation(Blackhole sink) {
    search(100, true, sink);
  }

  private void search(int variables, boolean crowded, Blackhole sink) {
    Problem problem = Problems.create("DTLZ2", Map.of("variables", variables, "objectives", 4));
    AlgorithmProvider provider = Algorithms.find(algorithm).orElseThrow();
    Map<String, Object> values = new HashMap<>();
    provider
        .parameters(problem.signature())
        .forEach(each -> values.put(each.name(), each.fallback()));
    if (crowded) {
      values.computeIfPresent("population_size", (name, usual) -> 10 * (Long) usual);
      values.replace("divisions", CROWDED_DIVISIONS);
    }
    new Search(
            provider,
            values,
            problem.signature(),
            ObjectiveView.natural(4),
            new Budget(EVALUATIONS, EVALUATIONS))
        .run(problem.open(1), 1, sink::consume);
  }
}
