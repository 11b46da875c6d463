package attain.problem.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import attain.io.Table;
import attain.problem.process.Executables;
import attain.testing.Cli;
import attain.testing.Python;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples that docs/reference/own-problem.md points to. */
class ExamplesTest {
  private static final Path EXAMPLES = Path.of("experiments");

  /** Twelve wells of 120 m, pumped until 10 + 1.5 rate + 0.3 * 12 rate reaches that depth. */
  private static final double GREATEST_SUPPLY = 12 * 110 / 5.1;

  @TempDir Path folder;

  @Test
  void aJavaSourceFile() {
    assertWellField(analysed(EXAMPLES.resolve("own-class/own-class.toml")), 1e-12);
  }

  @Test
  void aPythonProgram() {
    assumeTrue(Executables.find("python3", folder).isPresent(), "needs python3");
    assertWellField(analysed(EXAMPLES.resolve("own-program/own-program.toml")), 0.001);
  }

  /**
   * Far centres with small radii always release 0.1, and radii of 0, which drop their terms, 0.01.
   */
  @Test
  void theLakeTipsUnderTheLargestReleaseAndSettlesUnderTheSmallest() throws IOException {
    Path policies = Files.writeString(folder.resolve("p.txt"), "-2 2 0.1 0 1 1\n2 2 0 0 1 1\n");
    String python = "python=" + Python.with("numpy");
    String out =
        Cli.ok(
                "evaluate",
                EXAMPLES.resolve("lake/lake.toml"),
                policies,
                "--set",
                python,
                "--verify")
            .out();
    List<Table.Row> rows = Table.read(Files.writeString(folder.resolve("out.csv"), out)).rows();

    double discountedYears = (1 - Math.pow(0.98, 100)) / 0.02;
    for (int i = 0; i < 2; i++) {
      double release = i == 0 ? 0.1 : 0.01;
      assertThat(rows.get(i).number(0)).isCloseTo(0.4 * release * discountedYears, within(1e-12));
      assertThat(rows.get(i).number(1)).isCloseTo(steadyLake(release), within(0.004));
      assertThat(rows.get(i).number(2)).isEqualTo(1);
    }
    // Under 0.1 and the mean inflow the lake holds 0.13, 0.22, 0.31, 0.39, 0.49 and then 0.61.
    assertThat(rows.get(0).number(3)).isCloseTo(0.05, within(0.001));
    assertThat(rows.get(0).number(4)).isCloseTo(0.8, within(0.001));
    assertThat(List.of(rows.get(1).number(3), rows.get(1).number(4))).containsExactly(1.0, 0.0);
  }

  /** Where the lake ends up under a constant release and the mean inflow of 0.03. */
  private static double steadyLake(double release) {
    double level = 0;
    for (int year = 0; year < 100; year++) {
      level = 0.58 * level + level * level / (1 + level * level) + release + 0.03;
    }
    return level;
  }

  @Test
  void aStudyFromJava() throws Exception {
    Path classes = folder.resolve("classes");
    Path example = EXAMPLES.resolve("own-class");
    Jdk.compile(classes, example.resolve("WellField.java"), example.resolve("WellStudy.java"));
    try (URLClassLoader loader = Jdk.loader(classes)) {
      Object arguments = new String[] {folder.toString()};
      loader.loadClass("WellStudy").getMethod("main", String[].class).invoke(null, arguments);
    }

    assertWellField(folder.resolve("results"), 1e-12);
    assertThat(folder.resolve("report/index.html")).content().contains("supply");
  }

  @Test
  void aLibraryProblemIsScoredAgainstItsTrueFront() throws IOException {
    String cutDown =
        Files.readString(EXAMPLES.resolve("dtlz.toml"))
            .replace("evaluations = 10_000", "evaluations = 1_000")
            .replace("samples = 10", "samples = 0")
            .replace("default_seeds = 10", "default_seeds = 1");
    Path results = analysed(Files.writeString(folder.resolve("dtlz.toml"), cutDown));

    Table front = Table.read(results.resolve("given-reference.csv"));
    assertThat(front.rows())
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(Math.hypot(Math.hypot(row.number(0), row.number(1)), row.number(2)))
                    .isCloseTo(1, within(1e-9)));
    assertThat(scores(results, "gde3", "relative_hypervolume").max().orElseThrow())
        .isStrictlyBetween(0.0, 1.0);
  }

  @Test
  void anAlgorithmFromAnotherJar() throws IOException {
    Path example = EXAMPLES.resolve("own-algorithm");
    Path classes = folder.resolve("classes");
    Path jar = folder.resolve("hill-climber.jar");
    Jdk.compile(classes, example.resolve("HillClimber.java"));
    Jdk.run("jar", "cf", jar, "-C", classes, ".", "-C", example, "META-INF");
    Path study = example.resolve("own-algorithm.toml");

    assertThat(Cli.refused("status", study)).contains("hill-climber");
    Jdk.withJar(
        jar,
        () -> {
          var distances = scores(analysed(study), "hill-climber", "igd").summaryStatistics();
          assertThat(distances.getCount()).isEqualTo(5 * 4);
          // Random solutions of DTLZ2 lie about 0.8 from the front.
          assertThat(distances.getMin()).isLessThan(0.1);
        });
  }

  /** Runs and analyses a study, and leaves out the figures, which take longest. */
  private Path analysed(Path study) {
    Path results = folder.resolve("results");
    Cli.ok("run", study, "--results", results, "--shard", "1/1", "--threads", 1);
    Cli.ok("analyze", results, "--threads", 1);
    return results;
  }

  private static DoubleStream scores(Path results, String algorithm, String indicator) {
    Table metrics = Table.read(results.resolve("metrics.csv"));
    return metrics.rows().stream()
        .filter(row -> row.text(metrics.column("algorithm")).equals(algorithm))
        .mapToDouble(row -> row.number(metrics.column(indicator)));
  }

  /** Wells are whole, none runs dry, and supply is pushed toward that constraint. */
  private static void assertWellField(Path results, double priceNoise) {
    Table front = Table.read(results.resolve("reference.csv"));
    assertThat(front.header()).startsWith("supply", "cost", "wells", "depth", "rate");
    for (Table.Row row : front.rows()) {
      double wells = row.number(2);
      double depth = row.number(3);
      double supply = wells * row.number(4);
      double drawdown = 10 + 1.5 * row.number(4) + 0.3 * supply;
      assertThat(wells).isEqualTo(Math.rint(wells));
      assertThat(drawdown).isLessThanOrEqualTo(depth);
      assertThat(row.number(0)).isEqualTo(supply);
      assertThat((row.number(1) - wells * (20 + 0.8 * depth)) / (supply * drawdown))
          .isCloseTo(0.02, within(priceNoise));
    }
    List<Double> supplies = front.rows().stream().map(row -> row.number(0)).sorted().toList();
    assertThat(supplies).hasSizeGreaterThan(50);
    assertThat(supplies.get(supplies.size() - 1)).isBetween(0.9 * GREATEST_SUPPLY, GREATEST_SUPPLY);
  }
}
