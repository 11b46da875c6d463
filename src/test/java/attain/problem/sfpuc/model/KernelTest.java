package attain.problem.sfpuc.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import attain.problem.Evaluator;
import attain.problem.ProblemSpec;
import attain.problem.sfpuc.SfpucProblem;
import attain.problem.sfpuc.scenario.Ensemble;
import attain.problem.sfpuc.scenario.RealizationSample;
import attain.testing.Jvm;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The single-precision kernel against the plain version, and against itself at any lane count. */
final class KernelTest {
  private static final List<String> SCALAR_SCORES = LaneProbe.scores(new ScalarPasses());

  @TempDir Path folder;

  static Stream<Arguments> formulations() {
    return Stream.of(
        Arguments.of("sfpuc", Map.of()),
        Arguments.of("sfpuc", Map.of("rbfs", 1, "cash_scale", 130, "fund_scale", 20)),
        Arguments.of("sfpuc", Map.of("slope_scale", 30, "price_scale", 50, "years", 1)),
        Arguments.of("sfpuc-debt", Map.of()),
        Arguments.of("sfpuc-debt", Map.of("rbfs", 12, "cash_scale", 20, "debt_quantile", 1)),
        Arguments.of("sfpuc-debt", Map.of("fund_factor", 1.2, "debt_factor", 0.5, "years", 5)),
        Arguments.of("sfpuc-debt", Map.of("fixed_cost", 130, "debt_scale", 10, "years", 1)),
        Arguments.of("sfpuc-debt-static", Map.of()),
        Arguments.of("sfpuc-debt-static", Map.of("fund_factor", 1.1, "fixed_cost", 0)));
  }

  /** The kernel skips work by bounding each decision, and a wrong bound would show here. */
  @ParameterizedTest
  @MethodSource("formulations")
  void followsThePlainVersion(String name, Map<String, ?> settings) {
    Model model = Trials.problem(name, settings).model();
    RealizationSample sample =
        RealizationSample.fixed(Ensemble.spread(Trials.madeUpYears(900), model.years(), 37));
    Evaluator kernel = model.kernel(sample, new ScalarPasses());
    Evaluator plain = model.plain(sample);
    for (double[] policy : Trials.policies(model, 300)) {
      assertClose(Trials.score(kernel, policy), Trials.score(plain, policy), policy);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 500", "15, 500", "130, 500", "1000, 500", "1000, 66000"})
  void drawsTheSameRealizationsAsThePlainVersion(int size, int years) {
    Ensemble pool = Ensemble.pool(Trials.madeUpYears(years), 20);
    for (String name : Trials.PROBLEMS) {
      Model model = Trials.problem(name, Map.of()).model();
      Evaluator kernel = model.kernel(RealizationSample.fresh(pool, size, 5), new ScalarPasses());
      Evaluator plain = model.plain(RealizationSample.fresh(pool, size, 5));
      for (double[] policy : Trials.policies(model, 5)) {
        assertClose(Trials.score(kernel, policy), Trials.score(plain, policy), policy);
      }
    }
  }

  @Test
  void aHedgeWhoseConstantIsItsThresholdAlwaysHedges() {
    Model model = Trials.problem("sfpuc", Map.of()).model();
    RealizationSample sample =
        RealizationSample.fixed(Ensemble.spread(Trials.madeUpYears(900), model.years(), 16));
    Evaluator kernel = model.kernel(sample, new ScalarPasses());
    Evaluator plain = model.plain(sample);
    for (double[] policy : Trials.policies(model, 3_000)) {
      policy[34] = policy[32];
      assertClose(Trials.score(kernel, policy), Trials.score(plain, policy), policy);
    }
  }

  private static void assertClose(double[] actual, double[] expected, double[] policy) {
    for (int k = 0; k < expected.length; k++) {
      assertThat(actual[k])
          .as(() -> Arrays.toString(policy))
          .isCloseTo(expected[k], within(2e-3 + 1e-4 * Math.abs(expected[k])));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 8, 16})
  void givesTheScalarTwinsBitsAtAnyLaneCount(int lanes) throws Exception {
    assumeTrue(Vectorization.lanes() > 1, "needs a JVM that can run the vector kernel");
    assertThat(probe("--add-modules=" + VectorModule.NAME, "-Dattain.lanes=" + lanes))
        .contains("lanes " + lanes)
        .containsSequence(SCALAR_SCORES);
  }

  @ParameterizedTest
  @CsvSource({
    "-XX:TieredStopAtLevel=1, start Java with --add-modules=jdk.incubator.vector",
    "--add-modules=jdk.incubator.vector -XX:TieredStopAtLevel=1, TieredStopAtLevel"
  })
  void fallsBackWithTheSameBitsAndSaysWhy(String flags, String remedy) throws Exception {
    assertThat(probe(flags.split(" ", -1)))
        .contains("lanes 1")
        .anyMatch(line -> line.contains(remedy))
        .containsSequence(SCALAR_SCORES);
  }

  private List<String> probe(String... flags) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(flags));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.add(LaneProbe.class.getName());
    Jvm jvm = Jvm.start(folder, command);
    assertThat(jvm.status()).as(jvm.output()).isZero();
    return jvm.output().lines().toList();
  }

  /**
   * Stored runs are reused across releases, so a changed bit needs a new revision of the problem.
   */
  @ParameterizedTest
  @CsvSource({
    "sfpuc, fixed, 618847021",
    "sfpuc-debt, fixed, 211510417",
    "sfpuc-debt-static, fixed, -156665524"
  })
  void keepsItsBitsFromReleaseToRelease(String name, String sampling, int hash) {
    SfpucProblem problem =
        (SfpucProblem)
            ProblemSpec.of(name, Map.of("sampling", sampling, "realizations", 1000)).create();
    Evaluator kernel = problem.open(1);
    double[][] scores =
        Trials.policies(problem.model(), 40).stream()
            .map(policy -> Trials.score(kernel, policy))
            .toArray(double[][]::new);
    assertThat(Arrays.deepHashCode(scores)).isEqualTo(hash);
  }

  /** Vectors are objects until the JIT compiler has done its work, so this waits for it. */
  @ParameterizedTest
  @ValueSource(strings = {"sfpuc", "sfpuc-debt", "sfpuc-debt-static"})
  void allocatesNothingOnceCompiled(String name) throws InterruptedException {
    SfpucProblem problem = Trials.problem(name, Map.of("sampling", "fresh", "realizations", 200));
    Evaluator kernel = problem.open(1);
    double[][] policies = Trials.policies(problem.model(), 20).toArray(double[][]::new);
    double[] objectives = new double[4];
    double[] violations = new double[1];
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = -1;
    for (int round = 0; round < 1000 && bytes != 0; round++) {
      Thread.sleep(50);
      long before = thread.getCurrentThreadAllocatedBytes();
      for (double[] policy : policies) {
        kernel.evaluate(policy, objectives, violations);
      }
      bytes = thread.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(bytes).isZero();
  }

  @Test
  void emulatesFusedMultiplyAddExactly() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      float a = (float) random.nextGaussian();
      float b = (float) random.nextGaussian();
      float c = Math.scalb((float) random.nextGaussian(), random.nextInt(60) - 40);
      assertThat(Fma.emulate(a, b, c)).isEqualTo(Math.fma(a, b, c));
    }
    // The product lies halfway between two floats, and a double loses the term that breaks the tie.
    float root = 1 + 0x1p-12f;
    assertThat(Fma.emulate(root, root, 0x1p-80f)).isEqualTo(1 + 0x1p-11f + 0x1p-23f);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 100, 5000})
  void selectsWhatSortingWould(int size) {
    Random random = new Random(size);
    float[] tied = new float[size];
    float[] falling = new float[size];
    for (int i = 0; i < size; i++) {
      tied[i] = Math.max(0, random.nextInt(40) - 20) / 3f;
      falling[i] = size - i;
    }
    Selection selection = new Selection(size);
    for (float[] values : List.of(tied, falling)) {
      float[] sorted = values.clone();
      Arrays.sort(sorted);
      IntStream.of(1, size / 20 + 1, size / 2 + 1, size)
          .forEach(k -> assertThat(selection.largest(values, k)).isEqualTo(sorted[size - k]));
    }
  }
}
