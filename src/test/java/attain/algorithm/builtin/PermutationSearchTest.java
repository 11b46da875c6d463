package attain.algorithm.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import attain.algorithm.AlgorithmProvider;
import attain.algorithm.Budget;
import attain.algorithm.ObjectiveView;
import attain.algorithm.Search;
import attain.problem.Encoding;
import attain.problem.Evaluator;
import attain.problem.Objective;
import attain.problem.Signature;
import attain.problem.Variable;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PermutationSearchTest {
  private static final int CITIES = 20;

  /** The shortest tour of cities on a ring takes 20 steps, and a random one about 105. */
  @ParameterizedTest
  @ValueSource(strings = {"borg", "nsga2", "nsga3", "rvea", "moead", "godlike"})
  void findsTheWayRoundARing(String name) {
    Signature signature =
        new Signature(
            List.of(Variable.permutation("tour", CITIES)),
            List.of(Objective.minimize("length", 1), Objective.minimize("first", 1)),
            List.of());
    DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    Evaluator ring =
        (tour, objectives, violations) -> {
          assertThat(DoubleStream.of(tour).distinct().count()).isEqualTo(CITIES);
          objectives[0] = 0;
          for (int i = 0; i < CITIES; i++) {
            double apart = Math.abs(tour[i] - tour[(i + 1) % CITIES]);
            objectives[0] += Math.min(apart, CITIES - apart);
          }
          objectives[1] = objectives[0] + tour[0] / CITIES;
          lengths.accept(objectives[0]);
        };
    AlgorithmProvider algorithm = Algorithms.find(name).orElseThrow();
    Map<String, Object> defaults = new HashMap<>();
    algorithm
        .parameters(Encoding.searched(signature))
        .forEach(each -> defaults.put(each.name(), each.fallback()));

    new Search(algorithm, defaults, signature, ObjectiveView.natural(2), new Budget(30_000, 30_000))
        .run(ring, 1, snapshot -> {});

    assertThat(lengths.getMin()).isLessThanOrEqualTo(CITIES + 2);
  }
}
