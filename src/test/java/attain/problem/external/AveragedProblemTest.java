package attain.problem.external;

import static attain.problem.external.PythonStudy.evaluate;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import attain.problem.ConstraintRule;
import attain.problem.Evaluator;
import attain.problem.Objective;
import attain.problem.ObservedProblem;
import attain.problem.Problem;
import attain.problem.Problems;
import attain.problem.Signature;
import attain.problem.Variable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Verification of a noisy model. */
class AveragedProblemTest {
  private static final String NOISY = "noisy = true";

  @TempDir Path folder;
  private final Heard heard = new Heard();

  @Test
  void aSolutionScoresItsMeanOverTheSameSeedsWheneverItIsAsked() throws IOException {
    String model = "def evaluate(x, seed):\n print(seed)\n return seed, 0.1, 0";
    PythonStudy study = PythonStudy.in(folder, model, NOISY, "verification_repeats = 7");
    double[] mean;
    try (Evaluator evaluator = verifier(study.spec().create())) {
      mean = evaluate(evaluator, 1);
      assertThat(evaluate(evaluator, 2)).containsExactly(mean);
    }
    double[] seeds =
        heard.printed.toString().lines().distinct().mapToDouble(Double::parseDouble).toArray();
    assertThat(seeds).hasSize(7);
    assertThat(mean[0]).isCloseTo(Arrays.stream(seeds).sum() / 7, within(1e-5));
    assertThat(mean).endsWith(0.1, 0);
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  void aBoundAppliesToTheMeanAndANameAloneToEverySeed() {
    assertThat(meanViolation(Optional.of(ConstraintRule.atMost(0)))).isZero();
    assertThat(meanViolation(Optional.of(ConstraintRule.atLeast(0.5)))).isEqualTo(0.5);
    assertThat(meanViolation(Optional.empty())).isEqualTo(1);
  }

  /** Of a quantity that is 1 and -1 by turns. */
  private double meanViolation(Optional<ConstraintRule> rule) {
    Signature signature =
        new Signature(
            List.of(Variable.real("x", 0, 9)),
            List.of(Objective.minimize("f", 1), Objective.minimize("g", 1)),
            List.of("c"));
    Model model =
        new Model() {
          @Override
          public void evaluate(int seed, double[] variables, double[] values) {
            values[2] = seed % 2 == 0 ? 1 : -1;
          }

          @Override
          public void close() {}
        };
    Declarations declared = new Declarations(signature, List.of(), List.of(rule), List.of());
    try (Evaluator evaluator =
        new AveragedProblem(
                new ModelProblem(
                    declared,
                    (seed, log) -> model,
                    false,
                    new ModelSettings.Noise(Optional.of(true), 4, 100, 1),
                    true,
                    false))
            .open(1)) {
      return evaluate(evaluator, 1)[2];
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aProgramMeetsTheSameSeedsByRestartingOrOnEachLine() {
    String counting = "n=0; while read x y; do n=$((n+1)); echo $ATTAIN_SEED $n 0; done";
    try (Evaluator restarted = verifier(program(counting, false));
        Evaluator told = verifier(program("while read x y s; do echo $s 1 0; done", true))) {
      double[] mean = evaluate(told, 1);
      assertThat(evaluate(restarted, 1)).containsExactly(mean);
      assertThat(evaluate(restarted, 2)).containsExactly(mean);
    }
    assertThat(heard.warnings).isEmpty();
  }

  @Property(seed = "1", tries = 500)
  void noSearchCanUseASeedOfVerification(
      @ForAll long seed, @ForAll long other, @ForAll int number) {
    int searched = ModelSeeds.ofEvaluation(other, number);
    assertThat(searched).isNotNegative();
    assertThat(IntStream.range(0, 50).map(repeat -> ModelSeeds.ofRepeat(seed, repeat)))
        .doesNotHaveDuplicates()
        .allMatch(verified -> verified > searched && verified < Integer.MAX_VALUE);
  }

  private static Problem program(String script, boolean sendSeed) {
    return Problems.create(
        "program",
        Map.of(
            "command",
            List.of("sh", "-c", script),
            "send_seed",
            sendSeed,
            "noisy",
            true,
            "verification_repeats",
            3L,
            "variables",
            Map.of("name", "x", "min", 0L, "max", 9L, "count", 2L),
            "objectives",
            List.of(Map.of("name", "f", "epsilon", 1L), Map.of("name", "g", "epsilon", 1L)),
            "constraints",
            "c"));
  }

  private Evaluator verifier(Problem problem) {
    return ObservedProblem.open(problem.verification().orElseThrow(), 1, heard);
  }
}
