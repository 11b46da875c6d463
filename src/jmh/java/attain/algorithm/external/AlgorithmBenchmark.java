package attain.algorithm.external;

import static java.nio.charset.StandardCharsets.US_ASCII;

import attain.algorithm.Budget;
import attain.algorithm.ObjectiveView;
import attain.algorithm.Search;
import attain.io.Leftovers;
import attain.io.Numbers;
import attain.io.Section;
import attain.problem.Objective;
import attain.problem.Signature;
import attain.problem.Variable;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One evaluation that a Python algorithm asks for through attain, and through the least code that
 * could answer it: numbers come up a pipe as text, and go back as text. Both sides include their
 * share of starting Python.
 */
@BenchmarkMode(Mode.AverageTime)
@OperationsPerInvocation(AlgorithmBenchmark.EVALUATIONS)
public class AlgorithmBenchmark {
  static final int EVALUATIONS = 50_000;
  private static final int VARIABLES = 10;

  /** The same solution each time, since drawing one would add to both sides alike. */
  private static final String ALGORITHM =
      """
      import random
      def search(problem):
          x = [random.random() for _ in range(10)]
          while True:
              objectives, violation = problem.evaluate(x)
      """;

  private static final String SCRIPT =
      """
      import random, sys
      x = [random.random() for _ in range(10)]
      while True:
          print(*x, flush=True)
          *objectives, violation = [float(word) for word in sys.stdin.readline().split()]
      """;

  /** The algorithm's file, and a search that runs it. */
  @State(Scope.Thread)
  public static class Source {
    Path folder = Path.of("");

    @Setup
    public void write() throws IOException {
      folder = Leftovers.benchFolder();
      Files.writeString(folder.resolve("mine.py"), ALGORITHM);
    }

    @TearDown
    public void delete() throws IOException {
      FileUtils.deleteDirectory(folder.toFile());
    }

    Search search() {
      Section table =
          Section.parse("type = 'python'\nfunction = 'mine:search'", folder.resolve("bench.toml"));
      return new Search(
          ExternalAlgorithm.of(table.require("type"), table, List.of(), Optional.empty())
              .orElseThrow(),
          Map.of(),
          new Signature(
              IntStream.range(0, VARIABLES).mapToObj(i -> Variable.real("x" + i, 0, 1)).toList(),
              List.of(Objective.minimize("f", 1), Objective.minimize("g", 1)),
              List.of()),
          ObjectiveView.natural(2),
          new Budget(EVALUATIONS, EVALUATIONS));
    }
  }

  @Benchmark
  public void attain(Source source) {
    source
        .search()
        .run(
            (x, objectives, violations) -> {
              objectives[0] = x[0];
              objectives[1] = x[1] + x[2];
            },
            1,
            snapshot -> {});
  }

  @Benchmark
  public void pipe() throws IOException {
    Process script = new ProcessBuilder("python3", "-c", SCRIPT).start();
    try (OutputStream answers = script.getOutputStream();
        BufferedReader requests = script.inputReader(US_ASCII)) {
      for (int i = 0; i < EVALUATIONS; i++) {
        String[] words = StringUtils.split(Objects.requireNonNull(requests.readLine()));
        double[] x = new double[words.length];
        Arrays.setAll(x, k -> Double.parseDouble(words[k]));
        String answer = Numbers.format(x[0]) + " " + Numbers.format(x[1] + x[2]) + " 0\n";
        answers.write(answer.getBytes(US_ASCII));
        answers.flush();
      }
    } finally {
      script.destroyForcibly();
    }
  }
}
