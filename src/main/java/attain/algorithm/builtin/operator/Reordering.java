package attain.algorithm.builtin.operator;

import attain.algorithm.PosedProblem;
import attain.algorithm.Task;
import attain.problem.Encoding;
import attain.problem.Variable;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.variable.RealVariable;

/**
 * Gives an operator's children their permutations by order crossover or by a mutation. Small
 * changes to the keys only swap neighbours, on which a search stalls.
 */
record Reordering(Variation reals, List<Encoding.Part> permutations) implements Variation {
  static Variation around(Variation reals, Task task) {
    List<Encoding.Part> permutations =
        PosedProblem.of(task).encoding().parts().stream()
            .filter(part -> part.variable().kind() == Variable.Kind.PERMUTATION)
            .toList();
    return permutations.isEmpty() ? reals : new Reordering(reals, permutations);
  }

  @Override
  public String getName() {
    return reals.getName();
  }

  @Override
  public int getArity() {
    return reals.getArity();
  }

  @Override
  public Solution[] evolve(Solution[] parents) {
    Solution[] children = reals.evolve(parents);
    for (int i = 0; i < children.length; i++) {
      double[] own = RealVariable.getReal(parents[i % parents.length]);
      double[] other = RealVariable.getReal(parents[(i + 1) % parents.length]);
      for (Encoding.Part part : permutations) {
        int[] before = Encoding.byKey(own, part);
        int[] order =
            PRNG.nextBoolean() ? cross(before, Encoding.byKey(other, part)) : before.clone();
        // Where there are other variables, those often change enough.
        if (Arrays.equals(order, before) && PRNG.nextInt(own.length) < order.length) {
          mutate(order);
        }
        for (int place = 0; place < order.length; place++) {
          RealVariable.setReal(
              children[i].getVariable(part.gene() + order[place]),
              1 - (place + 0.5) / order.length);
        }
      }
    }
    return children;
  }

  /** Keeps a stretch of one order in its place, and fills the rest in the other's order. */
  static int[] cross(int[] own, int[] other) {
    int[] stretch = stretch(own.length);
    boolean[] kept = new boolean[own.length];
    for (int place = stretch[0]; place < stretch[1]; place++) {
      kept[own[place]] = true;
    }
    int[] child = own.clone();
    int place = 0;
    for (int item : other) {
      if (!kept[item]) {
        place = place == stretch[0] ? stretch[1] : place;
        child[place++] = item;
      }
    }
    return child;
  }

  /** Reversing a stretch suits a route, moving an item a schedule, and swapping two a layout. */
  static void mutate(int[] order) {
    int[] stretch = stretch(order.length);
    switch (PRNG.nextInt(3)) {
      case 0 -> ArrayUtils.reverse(order, stretch[0], stretch[1]);
      case 1 -> ArrayUtils.shift(order, stretch[0], stretch[1], PRNG.nextBoolean() ? 1 : -1);
      default -> ArrayUtils.swap(order, stretch[0], stretch[1] - 1);
    }
  }

  /** The start and the end of at least two places. */
  private static int[] stretch(int size) {
    int one = PRNG.nextInt(size);
    int another = (one + 1 + PRNG.nextInt(size - 1)) % size;
    return new int[] {Math.min(one, another), Math.max(one, another) + 1};
  }
}
