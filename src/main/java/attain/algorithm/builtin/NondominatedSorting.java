package attain.algorithm.builtin;

import attain.algorithm.Individual;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.moeaframework.core.Settings;

/** Non-dominated sorting and crowding distances (Deb et al. 2002), with the library's tie rules. */
final class NondominatedSorting {
  private static final Comparator<Individual> BY_RANK_THEN_CROWDING =
      (a, b) ->
          a.rank != b.rank
              ? Integer.compare(a.rank, b.rank)
              : Double.compare(b.crowding, a.crowding);

  private NondominatedSorting() {}

  /** NSGA-II's survivors, best first, each with its rank and crowding distance among them all. */
  static List<Individual> best(List<Individual> members, int count) {
    rankAndCrowd(members);
    List<Individual> sorted = new ArrayList<>(members);
    sorted.sort(BY_RANK_THEN_CROWDING);
    return sorted.subList(0, Math.min(count, sorted.size()));
  }

  static void rankAndCrowd(List<Individual> members) {
    fronts(members).forEach(NondominatedSorting::crowd);
  }

  /** Negative if the first wins NSGA-II's tournament. */
  static int compare(Individual a, Individual b) {
    int dominance = Individual.compare(a, b);
    return dominance != 0 ? dominance : Double.compare(b.crowding, a.crowding);
  }

  /** Sets each member's rank, and returns the fronts, best first, each in the members' order. */
  static List<List<Individual>> fronts(List<Individual> members) {
    // In this order no member dominates an earlier one (Zhang, Tian, Cheng and Jin 2015).
    Individual[] sorted = members.toArray(Individual[]::new);
    Arrays.sort(
        sorted,
        (a, b) ->
            a.violation != b.violation
                ? Double.compare(a.violation, b.violation)
                : Arrays.compare(a.values, b.values));
    List<List<Individual>> fronts = new ArrayList<>();
    for (Individual member : sorted) {
      int low = 0;
      for (int high = fronts.size(); low < high; ) {
        int middle = (low + high) >>> 1;
        if (dominates(fronts.get(middle), member)) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      if (low == fronts.size()) {
        fronts.add(new ArrayList<>());
      }
      fronts.get(low).add(member);
      member.rank = low;
    }
    fronts.forEach(List::clear);
    members.forEach(member -> fronts.get(member.rank).add(member));
    return fronts;
  }

  private static boolean dominates(List<Individual> front, Individual later) {
    if (front.get(0).violation < later.violation) {
      return true;
    }
    double[] point = later.values;
    // In two objectives, the latest of a front is its best in the second.
    int first = point.length == 2 ? front.size() - 1 : 0;
    for (int i = front.size() - 1; i >= first; i--) {
      double[] earlier = front.get(i).values;
      int worse = 0;
      for (int k = 1; k < point.length; k++) {
        worse |= earlier[k] > point[k] ? 1 : 0;
      }
      if (worse == 0 && !Arrays.equals(earlier, point)) {
        return true;
      }
    }
    return false;
  }

  private static void crowd(List<Individual> front) {
    front.forEach(member -> member.crowding = 0);
    Individual[] distinct = distinct(front);
    int last = distinct.length - 1;
    if (last < 2) {
      for (Individual member : distinct) {
        member.crowding = Double.POSITIVE_INFINITY;
      }
      return;
    }
    for (int objective = 0; objective < distinct[0].values.length; objective++) {
      int k = objective;
      Arrays.sort(distinct, (a, b) -> Double.compare(a.values[k], b.values[k]));
      double span = distinct[last].values[k] - distinct[0].values[k];
      if (span >= Settings.EPS) {
        distinct[0].crowding = Double.POSITIVE_INFINITY;
        distinct[last].crowding = Double.POSITIVE_INFINITY;
        for (int i = 1; i < last; i++) {
          distinct[i].crowding += (distinct[i + 1].values[k] - distinct[i - 1].values[k]) / span;
        }
      }
    }
  }

  /** Repeats of a point are left out, and so keep a crowding distance of 0. */
  private static Individual[] distinct(List<Individual> front) {
    Individual[] kept = new Individual[front.size()];
    double[] leading = new double[front.size()];
    int count = 0;
    for (Individual member : front) {
      double first = member.values[0];
      boolean repeat = false;
      for (int i = 0; i < count && !repeat; i++) {
        repeat =
            Math.abs(leading[i] - first) < Settings.EPS
                && kept[i].euclideanDistance(member) < Settings.EPS;
      }
      if (!repeat) {
        leading[count] = first;
        kept[count++] = member;
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
