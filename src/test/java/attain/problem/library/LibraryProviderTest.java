package attain.problem.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import attain.io.InputException;
import attain.problem.Evaluator;
import attain.problem.Objective;
import attain.problem.Problem;
import attain.problem.Problems;
import attain.problem.Signature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.spi.ProblemFactory;

class LibraryProviderTest {
  @Test
  void dtlz2TakesItsNumberOfObjectivesEitherWay() {
    Problem problem = Problems.create("dtlz2", Map.of("objectives", 3L));
    double[] middle = new double[12];
    Arrays.fill(middle, 0.5);
    double[] objectives = new double[3];
    try (Evaluator evaluator = problem.open(1)) {
      evaluator.evaluate(middle, objectives, new double[0]);
    }

    assertThat(objectives).containsExactly(new double[] {0.5, 0.5, Math.sqrt(0.5)}, within(1e-15));
    assertThat(problem.signature()).isEqualTo(Problems.create("DTLZ2_3", Map.of()).signature());
    assertThat(problem.signature().objectives()).extracting(Objective::epsilon).containsOnly(0.05);
  }

  @Test
  void theCatalogueHoldsEveryMultiObjectiveProblemThatTheLibraryLists() {
    ProblemFactory factory = ProblemFactory.getInstance();
    assertThat(Catalogue.NAMES)
        .containsAll(
            factory.getAllRegisteredProblems().stream()
                .filter(name -> factory.getProblem(name).getNumberOfObjectives() > 1)
                .toList());
  }

  @Test
  void everyNameInTheCatalogueEvaluates() {
    Stream.concat(Catalogue.FIXED.stream(), Catalogue.SCALABLE.stream().map(name -> name + "_3"))
        .filter(name -> !name.equals("ZDT5"))
        .forEach(
            name -> {
              Problem problem = new LibraryProblem(name, OptionalInt.empty());
              double[] objectives = new double[problem.signature().objectives().size()];
              Arrays.fill(objectives, Double.NaN);
              evaluateAtRandom(problem, new Random(1), objectives);
              assertThat(Arrays.stream(objectives)).as(name).allMatch(Double::isFinite);
            });
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 20})
  void computedFrontsLieOnTheirSurfaces(int objectives) {
    assertThat(new LibraryProblem("DTLZ1_" + objectives, OptionalInt.empty()).knownFront())
        .hasSizeBetween(1_000, 5_000)
        .allMatch(point -> Math.abs(Arrays.stream(point).sum() - 0.5) < 1e-12);
    assertThat(new LibraryProblem("DTLZ4_" + objectives, OptionalInt.empty()).knownFront())
        .allMatch(point -> Math.abs(Arrays.stream(point).map(f -> f * f).sum() - 1) < 1e-12);
  }

  @Test
  void theComputedWfgFrontSpansWhatTheLibrarysFileDoes() {
    List<double[]> front = new LibraryProblem("WFG4_3", OptionalInt.empty()).knownFront();
    var shipped = ProblemFactory.getInstance().getReferenceSet("WFG4_3");
    for (int i = 0; i < 3; i++) {
      int objective = i;
      assertThat(front.stream().mapToDouble(point -> point[objective]).max().orElseThrow())
          .isCloseTo(shipped.getUpperBounds()[i], within(0.01));
    }
  }

  /** A front of the wrong sign is either beaten by chance or nowhere near any solution. */
  @ParameterizedTest
  @ValueSource(strings = {"Jimenez", "Kita", "Obayashi", "Poloni", "Tamaki", "Srinivas", "Binh"})
  void shippedFrontsAreInNaturalSign(String name) {
    Problem problem = new LibraryProblem(name, OptionalInt.empty());
    List<Objective> objectives = problem.signature().objectives();
    Random random = new Random(1);
    List<double[]> feasible = new ArrayList<>();
    while (feasible.size() < 2_000) {
      double[] point = new double[objectives.size()];
      if (evaluateAtRandom(problem, random, point)) {
        feasible.add(point);
      }
    }
    for (int i = 0; i < objectives.size(); i++) {
      double sign = objectives.get(i).sign();
      var found = column(feasible, i, sign);
      var known = column(problem.knownFront(), i, sign);
      assertThat(known.getMin())
          .isCloseTo(found.getMin(), within(0.1 * (found.getMax() - found.getMin())));
    }
  }

  @Test
  void binh4IsNotBinh3() {
    assertThat(Problems.create("Binh4", Map.of()).signature().constraints()).hasSize(2);
  }

  @Test
  void anyOtherNameGoesThroughId() {
    Problem bbob = Problems.create("moea", Map.of("id", "bbob_f1_i2_d5__bbob_f2_i4_d5"));
    assertThat(bbob.signature().variables()).hasSize(5);
    assertThat(bbob.knownFront()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ZDT1  | objectives | 3      | ZDT1 always has 2 objectives
          ZDT1  | id         | UF1    | id goes with name = "moea" only
          DLTZ2 |            |        | did you mean
          moea  |            |        | needs id
          moea  | id         | Kitta  | did you mean 'Kita'
          moea  | id         | Sphere | 2 to 20 objectives, not 1
          """)
  void refusesWithTheReason(String name, String key, String value, String message) {
    assertThatThrownBy(() -> Problems.create(name, key == null ? Map.of() : Map.of(key, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static DoubleSummaryStatistics column(List<double[]> points, int i, double sign) {
    return points.stream().mapToDouble(point -> sign * point[i]).summaryStatistics();
  }

  private static boolean evaluateAtRandom(Problem problem, Random random, double[] objectives) {
    Signature signature = problem.signature();
    double[] variables =
        signature.variables().stream()
            .mapToDouble(variable -> random.nextDouble(variable.lower(), variable.upper()))
            .toArray();
    double[] violations = new double[signature.constraints().size()];
    try (Evaluator evaluator = problem.open(1)) {
      evaluator.evaluate(variables, objectives, violations);
    }
    return IntStream.range(0, violations.length).allMatch(i -> violations[i] == 0);
  }
}
