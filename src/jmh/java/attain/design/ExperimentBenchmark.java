package attain.design;

import attain.problem.Encoding;
import attain.problem.Evaluator;
import attain.problem.Problem;
import attain.problem.Signature;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The time of one evaluation of the problem in a user's experiment file, over the same random
 * solutions every time.
 */
@BenchmarkMode(Mode.AverageTime)
@State(Scope.Thread)
public class ExperimentBenchmark {
  private static final int MAX_SOLUTIONS = 64;
  private static final double SECONDS_PER_CALL = 0.1;

  /** Encoded as in a URL. */
  @Param("experiment.toml")
  public String file = "";

  @Param("1")
  public int solutions = 1;

  private @Nullable Evaluator evaluator;
  private double[][] variables = new double[0][];
  private double[] objectives = new double[0];
  private double[] violations = new double[0];

  /**
   * How many solutions a call has time for. It throws whatever is wrong with the file or its model,
   * which a fork would only log.
   */
  public static int solutionsFor(Path file) {
    ExperimentBenchmark trial = new ExperimentBenchmark();
    trial.file = URLEncoder.encode(file.toString(), StandardCharsets.UTF_8);
    try {
      trial.open();
      // The first evaluation may start the model.
      trial.evaluate();
      long start = System.nanoTime();
      trial.evaluate();
      return (int)
          Math.max(
              1, Math.min(MAX_SOLUTIONS, SECONDS_PER_CALL * 1e9 / (System.nanoTime() - start + 1)));
    } finally {
      trial.close();
    }
  }

  @Setup
  public void open() {
    Problem problem =
        ExperimentFile.read(Path.of(URLDecoder.decode(file, StandardCharsets.UTF_8)))
            .problem(Map.of())
            .create();
    Signature signature = problem.signature();
    Random random = new Random(1);
    variables = new double[solutions][];
    Arrays.setAll(variables, any -> new Encoding(signature.variables()).at(random::nextDouble));
    objectives = new double[signature.objectives().size()];
    violations = new double[signature.constraints().size()];
    evaluator = problem.open(1);
  }

  @Benchmark
  public double[] evaluate() {
    for (double[] solution : variables) {
      Objects.requireNonNull(evaluator).evaluate(solution, objectives, violations);
    }
    return objectives;
  }

  @TearDown
  public void close() {
    if (evaluator != null) {
      evaluator.close();
    }
  }
}
