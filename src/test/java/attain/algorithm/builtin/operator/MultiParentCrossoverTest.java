package attain.algorithm.builtin.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.operator.real.PCX;
import org.moeaframework.core.operator.real.SPX;
import org.moeaframework.core.operator.real.UNDX;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.util.Vector;

/** Our children against the library's, by the Kolmogorov-Smirnov distance of many statistics. */
class MultiParentCrossoverTest {

  private static final int CHILDREN = 4_000;

  /** Two samples of one distribution are further apart with a chance of 1 in 100,000. */
  private static final double CRITICAL = Math.sqrt(-Math.log(0.5e-5) / CHILDREN);

  @BeforeEach
  void seed() {
    PRNG.setSeed(1);
  }

  @ParameterizedTest
  @CsvSource({"12, 2, 2", "12, 5, 5", "12, 10, 10", "12, 10, 4", "3, 10, 10", "1, 3, 3"})
  void childrenHaveTheLibrarysDistribution(int variables, int arity, int distinct) {
    Solution[] parents = parents(variables, arity, distinct);
    assertThat(
            distance(
                new ParentCentricCrossover(variables, arity, 2, 0.6, 0.3),
                new PCX(arity, 2, 0.6, 0.3),
                parents))
        .isLessThan(CRITICAL);
    assertThat(
            distance(
                new UnimodalNormalCrossover(variables, arity, 2, 0.2, 0.9),
                new UNDX(arity, 2, 0.2, 0.9),
                parents))
        .isLessThan(CRITICAL);
    assertThat(
            distance(new SimplexCrossover(variables, arity, 2, 3), new SPX(arity, 2, 3), parents))
        .isLessThan(CRITICAL);
  }

  @Test
  void aSpreadThatIsAFifthOffWouldShow() {
    Solution[] parents = parents(12, 5, 5);
    assertThat(
            List.of(
                distance(
                    new ParentCentricCrossover(12, 5, 2, 0.75, 0.3),
                    new PCX(5, 2, 0.6, 0.3),
                    parents),
                distance(
                    new UnimodalNormalCrossover(12, 5, 2, 0.2, 0.72),
                    new UNDX(5, 2, 0.2, 0.9),
                    parents),
                distance(
                    new UnimodalNormalCrossover(12, 5, 2, 0.6, 0.1),
                    new UNDX(5, 2, 0.75, 0.1),
                    parents),
                distance(new SimplexCrossover(12, 5, 2, 2.4), new SPX(5, 2, 3), parents)))
        .allMatch(distance -> distance > CRITICAL);
  }

  @Test
  void equalParentsHaveChildrenLikeThemselves() {
    Solution[] parents = parents(4, 3, 1);
    for (Variation crossover :
        List.of(
            new ParentCentricCrossover(4, 3, 1, 1, 1),
            new UnimodalNormalCrossover(4, 3, 1, 1, 1),
            new SimplexCrossover(4, 3, 1, 3))) {
      assertThat(distance(RealVariable.getReal(crossover.evolve(parents)[0]), parents[0]))
          .isLessThan(1e-14);
    }
  }

  /** Near enough to the bounds for some children to meet them. */
  private static Solution[] parents(int variables, int count, int distinct) {
    Solution[] parents = new Solution[count];
    for (int i = 0; i < count; i++) {
      Random random = new Random(1_000_003L * (i % distinct));
      parents[i] = new Solution(variables, 0);
      for (int j = 0; j < variables; j++) {
        parents[i].setVariable(j, new RealVariable(-1, 2).withValue(2 * random.nextDouble() - 0.5));
      }
    }
    return parents;
  }

  /** The largest over each variable, the distance from each parent, and the step along each. */
  private static double distance(Variation ours, Variation library, Solution[] parents) {
    List<ToDoubleFunction<double[]>> statistics = new ArrayList<>();
    IntStream.range(0, parents[0].getNumberOfVariables())
        .forEach(j -> statistics.add(child -> child[j]));
    double[] centre =
        Vector.mean(Stream.of(parents).map(RealVariable::getReal).toArray(double[][]::new));
    statistics.add(child -> Vector.magnitude(Vector.subtract(child, centre)));
    statistics.add(
        child -> Stream.of(parents).mapToDouble(each -> distance(child, each)).min().orElseThrow());
    for (Solution parent : parents) {
      double[] offset = Vector.subtract(RealVariable.getReal(parent), centre);
      statistics.add(child -> distance(child, parent));
      statistics.add(child -> Vector.dot(child, offset));
    }
    List<double[]> first = children(ours, parents);
    List<double[]> second = children(library, parents);
    return statistics.stream()
        .mapToDouble(
            statistic ->
                new KolmogorovSmirnovTest()
                    .kolmogorovSmirnovStatistic(
                        values(first, statistic), values(second, statistic)))
        .max()
        .orElseThrow();
  }

  private static double distance(double[] child, Solution parent) {
    return Vector.magnitude(Vector.subtract(child, RealVariable.getReal(parent)));
  }

  /** As floats, so that rounding does not part values that are tied. */
  private static double[] values(List<double[]> children, ToDoubleFunction<double[]> statistic) {
    return children.stream().mapToDouble(child -> (float) statistic.applyAsDouble(child)).toArray();
  }

  private static List<double[]> children(Variation crossover, Solution[] parents) {
    return Stream.generate(() -> crossover.evolve(parents))
        .flatMap(Stream::of)
        .limit(CHILDREN)
        .map(RealVariable::getReal)
        .toList();
  }
}
