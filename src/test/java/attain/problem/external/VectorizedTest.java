package attain.problem.external;

import static attain.testing.Workbench.OBJECTIVES;
import static attain.testing.Workbench.rows;
import static org.assertj.core.api.Assertions.assertThat;

import attain.testing.Cli;
import attain.testing.Python;
import attain.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VectorizedTest {
  private static final String PROBLEM =
      "variables = [{ name = 'x', min = 0, max = 1, count = 3 }]\n"
          + OBJECTIVES
          + "constraints = [{ name = 'c', at_most = 0.8 }]\n";

  private static final String ONE_BY_ONE = "def evaluate(x): return x[0], 1 - x[0] + x[1], x[2]";

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private Path vectorized(String body, int evaluations, String rest) {
    String model =
        "import numpy as np\ndef evaluate(x, seed):\n  f, g, c = x[:, 0], 1 - x[:, 0] + x[:, 1], x[:, 2]\n  ";
    return bench.study(
        Python.with("numpy"), model + body, evaluations, "vectorized = true\n" + PROBLEM + rest);
  }

  private Path withWorkers(Path study, int workers) throws IOException {
    return Files.writeString(study, "workers = " + workers + "\n" + Files.readString(study));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void itGetsWholeGenerationsAndChangesNoResult(int workers) throws IOException {
    String algorithms = "[algorithms.nsga2]\n[algorithms.borg]\n[algorithms.gde3]";
    Path plain =
        bench.analysed(
            withWorkers(
                bench.study(Python.interpreter(), ONE_BY_ONE, 300, PROBLEM + algorithms), workers),
            "plain");
    Path batched =
        bench.analysed(
            withWorkers(vectorized("print(len(x)); return f, g, c", 300, algorithms), workers),
            "batched");

    for (String table : List.of("fronts.csv", "fair/metrics.csv", "front.csv")) {
      assertThat(batched.resolve(table)).hasSameTextualContentAs(plain.resolve(table));
    }
    long whole = 0;
    try (Stream<Path> files = Files.walk(batched.resolve("runs"))) {
      for (Path log : files.filter(file -> file.toString().endsWith(".log")).toList()) {
        whole += Files.readString(log).split(String.valueOf(100 / workers), -1).length - 1;
      }
    }
    assertThat(whole).isEqualTo(2L * 3 * workers);
  }

  /** Batches of 2 and 3 are those in which rows could pass for columns. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "np.column_stack([f, g, c])",
        "np.array([f, g, c])",
        "{'c': c, 'f': f, 'g': list(g), 'extra': 2 * f}",
        "np.column_stack([f, g]), c[:, None]",
        "[f, g], [c]",
        "[list(row) for row in zip(f, g, c)]"
      })
  void columnsComeInAnyUsualForm(String result) {
    StringBuilder algorithms = new StringBuilder();
    for (int size = 2; size <= 4; size++) {
      algorithms.append(
          "[algorithms.n%d]\ntype = 'nsga2'\npopulation_size = %1$d\n".formatted(size));
    }
    Path results = bench.analysed(vectorized("return " + result, 12, algorithms.toString()), "r");

    assertThat(rows(results.resolve("fronts.csv"), "f", "g", "x1", "x2", "x3"))
        .hasSizeGreaterThan(3)
        .allSatisfy(
            row -> {
              double[] cells = Stream.of(row.split(",")).mapToDouble(Double::parseDouble).toArray();
              assertThat(cells).startsWith(cells[2], 1 - cells[2] + cells[3]);
              assertThat(cells[4]).isLessThanOrEqualTo(0.8);
            });
  }

  @Test
  void byNameEachVariableIsAColumn() {
    String model =
        """
        def evaluate(n, tech, tie, order):
            assert n.shape == (len(tech), 2) and n.dtype == int and tie.dtype == bool
            waste = (tech != 'lfp') + 1 * ~tie + (order[:, 0] != 'b') + n[:, 1]
            return {'f': n[:, 0] + waste, 'g': 1 - n[:, 0] + waste, 'last': order[:, 1]}
        """;
    String problem =
        """
        vectorized = true
        variables = [
          { name = 'n', min = 0, max = 1, integer = true, count = 2 },
          { name = 'tech', values = ['lead', 'lfp'] },
          { name = 'tie', values = [false, true] },
          { name = 'order', permutation = ['a', 'b'] },
        ]
        """;
    Path study =
        bench.study(Python.with("numpy"), model, 300, problem + OBJECTIVES + "[algorithms.random]");
    assertThat(
            rows(bench.analysed(study, "r").resolve("front.csv"), "f", "n1", "tech", "tie", "last"))
        .containsExactlyInAnyOrder("0,0,lfp,true,a", "1,1,lfp,true,a");
  }

  @Test
  void aSumOverTheWholeBatchIsRefusedBeforeAnyRun() {
    Path study = vectorized("return f, g + x[:, 1:].sum(), c", 200, "[algorithms.nsga2]");
    Path results = bench.folder().resolve("r");
    assertThat(Cli.refused("run", study, "--results", results, "--shard", "1/1", "--threads", 1))
        .contains("'g' is not the same alone as in a batch");
    assertThat(results.resolve("runs")).doesNotExist();
  }

  @Test
  void aFailureIsLaidAtTheSolutionThatCausedIt() throws IOException {
    Path study = vectorized("assert f.max() < 0.97; return f, g, c", 200, "[algorithms.nsga2]");
    Path results = bench.folder().resolve("r");
    assertThat(Cli.run("run", study, "--results", results, "--shard", "1/1").err())
        .contains("AssertionError");
    try (Stream<Path> files = Files.walk(results)) {
      Path failed = files.filter(file -> file.endsWith("1.failed.csv")).findAny().orElseThrow();
      assertThat(Double.valueOf(rows(failed, "x1").get(0))).isGreaterThan(0.97);
    }

    vectorized("return f, g, c[:50]", 200, "[algorithms.nsga2]");
    assertThat(Cli.run("run", study, "--results", results, "--shard", "1/1").err())
        .contains("for a batch of 100", "not a column of 100 for each of f, g, c");
  }

  @Test
  void noiseIsFoundAndVerifiedAndIsTheSameOnAnyThreads() {
    Path study =
        vectorized(
            "return f, g + np.random.default_rng(seed).normal(0, 0.05, len(x)), c",
            600,
            "[algorithms.nsga2]\n[algorithms.random]");
    Path one = bench.folder().resolve("one");
    String first = Cli.ok("run", study, "--results", one, "--shard", "1/1", "--threads", 1).err();
    String analysis = Cli.ok("analyze", one, "--threads", 1).err();

    assertThat(first + analysis).doesNotContain("repeat").contains("95% interval");
    assertThat(Cli.ok("run", study, "--results", one, "--shard", "1/1").err())
        .contains("2 finished already");
    assertThat(bench.analysed(study, "all").resolve("front.csv"))
        .hasSameTextualContentAs(one.resolve("front.csv"));
  }
}
