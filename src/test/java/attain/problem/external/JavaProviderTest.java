package attain.problem.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import attain.io.InputException;
import attain.problem.Evaluator;
import attain.problem.Objective;
import attain.problem.Problem;
import attain.problem.Problems;
import attain.problem.Signature;
import attain.problem.Variable;
import attain.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.random.MersenneTwister;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.PRNG;

class JavaProviderTest {
  private static final String MODELS =
      """
      package farm;

      import org.moeaframework.core.Solution;
      import org.moeaframework.core.constraint.*;
      import org.moeaframework.core.objective.Maximize;
      import org.moeaframework.core.variable.*;

      public class Models {
        public static class Crop extends org.moeaframework.problem.AbstractProblem {
          public Crop() { super(2, 2, 2); }

          public Solution newSolution() {
            Solution s = new Solution(2, 2, 2);
            s.setVariable(0, new BinaryIntegerVariable("fields", 1, 9));
            s.setVariable(1, new RealVariable(-1, 5));
            s.setObjective(0, new Maximize("harvest"));
            s.setConstraint(0, LessThanOrEqual.to("water", 10));
            return s;
          }

          public void evaluate(Solution s) {
            int fields = BinaryIntegerVariable.getInt(s.getVariable(0));
            double depth = RealVariable.getReal(s.getVariable(1));
            s.setObjectiveValues(new double[] {2 * fields, depth});
            s.setConstraintValue(0, fields * Math.sqrt(depth));
          }
        }

        public static class Rainy extends Crop {
          static final double SOIL = org.moeaframework.core.PRNG.nextDouble();
          final double climate = org.moeaframework.core.PRNG.nextDouble();
          public void evaluate(Solution s) {
            s.setObjectiveValues(
                new double[] {SOIL + climate, org.moeaframework.core.PRNG.nextGaussian()});
          }
        }
        public static class Route extends Crop {
          public Solution newSolution() {
            Solution s = super.newSolution();
            s.setVariable(1, new Subset(2, 4));
            return s;
          }
        }

        public static class Throwing extends Crop {
          public Throwing() throws Exception { throw new java.io.IOException("no soil.csv"); }
        }

        public static class Choosy extends Crop {
          public Choosy(int size) {}
        }

        public static class Absent {}

        public static class Needy extends Crop {
          public Needy() { new Absent(); }
        }

        public static class Provider implements attain.problem.ProblemProvider {
          public String name() { return "crop"; }

          public String description() { return "From another jar"; }

          public attain.problem.Problem create(attain.problem.Settings settings) {
            return attain.problem.FrameworkProblem.of(Crop::new, 1);
          }
        }
      }
      """;

  @TempDir static Path folder;
  private static Path classes;
  private static Path jar;

  @BeforeAll
  static void buildJar() throws IOException {
    classes = folder.resolve("my classes");
    jar = folder.resolve("my models.jar");
    Path source = Files.writeString(folder.resolve("Models.java"), MODELS);
    Jdk.compile(classes, source);
    Files.delete(classes.resolve("farm/Models$Absent.class"));
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve("attain.problem.ProblemProvider"), "farm.Models$Provider\n");
    Jdk.run("jar", "cf", jar, "-C", classes, ".");
  }

  @Test
  void aFrameworkClassKeepsItsNamesDirectionsAndConstraints() {
    Problem problem = load("farm.Models$Crop", jar);
    assertThat(problem.signature())
        .isEqualTo(
            new Signature(
                List.of(Variable.integer("fields", 1, 9), Variable.real("x2", -1, 5)),
                List.of(Objective.maximize("harvest", 1), Objective.minimize("f2", 0.5)),
                List.of("water", "c2")));

    double[] objectives = new double[2];
    double[] violations = new double[2];
    try (Evaluator evaluator = problem.open(1)) {
      evaluator.evaluate(new double[] {7, 4}, objectives, violations);
      assertThat(objectives).containsExactly(14, 4);
      assertThat(violations).containsExactly(4, 0);

      evaluator.evaluate(new double[] {7, -1}, objectives, violations);
      assertThat(violations).containsExactly(Double.NaN, 0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Crop                 | holds no class 'Crop'; include its package
          farm.Models          | implements neither
          farm.Models$Route    | variable x2 is a Subset
          farm.Models$Throwing | failed: IOException: no soil.csv
          farm.Models$Choosy   | a public constructor without arguments
          farm.Models$Needy    | needs farm/Models$Absent; add that to classpath
          """)
  void anUnusableClassIsRefusedWithTheReason(String name, String message) {
    assertThatThrownBy(() -> load(name, classes))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void drawsFromTheLibrarysGeneratorFollowTheSeedAndLeaveTheAlgorithmsAlone() {
    PRNG.setSeed(9);
    double[] first = rain(1, 5);
    assertThat(PRNG.nextInt()).isEqualTo(new MersenneTwister(9L).nextInt());

    assertThat(rain(1, 5)).containsExactly(first);
    assertThat(rain(1, 6)).startsWith(first[0]).doesNotContain(first[1]);
    assertThat(rain(2, 5)).doesNotContain(first);
  }

  private static double[] rain(long seed, long evaluation) {
    double[] objectives = new double[2];
    try (Evaluator evaluator = load("farm.Models$Rainy", jar).open(seed)) {
      evaluator.evaluate(evaluation, new double[] {1, 1}, objectives, new double[2]);
    }
    return objectives;
  }

  @Test
  void aCompileErrorNamesItsLine() throws IOException {
    Path source = Files.writeString(folder.resolve("Typo.java"), "class Typo {\n  int x = y;\n}");
    assertThatThrownBy(() -> load("Typo", source))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Typo.java:2: cannot find symbol");
  }

  @Test
  void aChangedJarOrClassFileRedoesTheRuns() throws IOException {
    Path ownJar = Files.copy(jar, folder.resolve("own.jar"));
    Path extra = Files.createDirectory(folder.resolve("extra"));
    Path study =
        Files.writeString(
            folder.resolve("study.toml"),
            """
            evaluations = 100
            default_seeds = 1
            problem = { name = "java", class = "farm.Models$Crop", classpath = ["own.jar", "extra"], epsilons = 1 }
            [algorithms.borg]
            """);
    Object[] run = {"run", study, "--shard", "1/1", "--results", extra.resolve("results")};

    Cli.ok(run);
    assertThat(Cli.ok(run).err()).contains("1 finished already");
    Jdk.run("jar", "uf", ownJar, "-C", folder, "Models.java");
    assertThat(Cli.ok(run).err()).contains("0 finished already");
    Files.writeString(extra.resolve("Helper.class"), "changed");
    assertThat(Cli.ok(run).err()).contains("0 finished already");
  }

  @Test
  void aProviderInAnotherJarIsFoundByName() throws IOException {
    Jdk.withJar(
        jar,
        () -> {
          assertThat(Cli.ok("list").out()).contains("From another jar");
          assertThat(Problems.create("crop", Map.of()).signature().objectiveNames())
              .contains("harvest");
        });
  }

  private static Problem load(String name, Path classPath) {
    return Problems.create(
        "java",
        Map.of("class", name, "classpath", classPath.toString(), "epsilons", List.of(1L, 0.5)));
  }
}
