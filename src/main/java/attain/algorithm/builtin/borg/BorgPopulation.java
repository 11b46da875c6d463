package attain.algorithm.builtin.borg;

import attain.algorithm.Individual;
import attain.pareto.DominanceIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Borg's population, which grows to 10,000 and holds tournaments of 200. Objectives lie in one flat
 * array and in an index, so that neither selection nor replacement visits objects.
 */
final class BorgPopulation {
  private final int dimensions;
  private final List<Individual> members = new ArrayList<>();
  private final DominanceIndex index;

  /** Tournaments draw thousands of numbers per child, too many for the library's generator. */
  private final UniformRandomProvider random;

  private double[] values;
  private int infeasible;

  BorgPopulation(int dimensions, long seed) {
    this.dimensions = dimensions;
    index = new DominanceIndex(dimensions);
    random = new SplitMix64(seed);
    values = new double[dimensions];
  }

  int size() {
    return members.size();
  }

  List<Individual> members() {
    return Collections.unmodifiableList(members);
  }

  void clear() {
    members.clear();
    index.clear();
    infeasible = 0;
  }

  void append(Individual individual) {
    if (size() * dimensions == values.length) {
      values = Arrays.copyOf(values, 2 * values.length);
    }
    members.add(individual);
    index.add(individual.values);
    store(size() - 1, individual);
  }

  /** The child replaces a member that it dominates; failing that, unless dominated, any member. */
  void offer(Individual child) {
    int slot = infeasible == 0 && child.violation == 0 ? placeByIndex(child) : placeByScan(child);
    if (slot >= 0) {
      infeasible -= members.set(slot, child).violation > 0 ? 1 : 0;
      index.replace(slot, child.values);
      store(slot, child);
    }
  }

  /** Draws members at random. Each replaces the best so far only by dominating it. */
  Individual tournament(int entrants) {
    int leader = draw();
    for (int i = 1; i < entrants; i++) {
      int challenger = draw();
      if (dominates(challenger, leader)) {
        leader = challenger;
      }
    }
    return members.get(leader);
  }

  private int placeByIndex(Individual child) {
    int dominated = index.anyDominatedBy(child.values, random::nextInt);
    return dominated >= 0 ? dominated : index.dominates(child.values) ? -1 : draw();
  }

  private int placeByScan(Individual child) {
    int dominated = -1;
    int count = 0;
    boolean beaten = false;
    for (int slot = 0; slot < size(); slot++) {
      int order = Individual.compare(child, members.get(slot));
      beaten |= order > 0;
      if (order < 0 && random.nextInt(++count) == 0) {
        dominated = slot;
      }
    }
    return count > 0 ? dominated : beaten ? -1 : draw();
  }

  private boolean dominates(int a, int b) {
    if (infeasible > 0) {
      return Individual.compare(members.get(a), members.get(b)) < 0;
    }
    // The signs of the differences are gathered without a branch, which could not be predicted.
    long bits = 0;
    for (int k = 0; k < dimensions; k++) {
      bits |= Double.doubleToRawLongBits(values[b * dimensions + k] - values[a * dimensions + k]);
    }
    return bits > 0;
  }

  private int draw() {
    return (int) (((random.nextLong() >>> Integer.SIZE) * size()) >>> Integer.SIZE);
  }

  private void store(int slot, Individual individual) {
    System.arraycopy(individual.values, 0, values, slot * dimensions, dimensions);
    infeasible += individual.violation > 0 ? 1 : 0;
  }
}
