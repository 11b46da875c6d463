package attain.algorithm.builtin.borg;

import attain.algorithm.Individual;
import attain.algorithm.Optimizer;
import attain.algorithm.PosedProblem;
import attain.algorithm.Task;
import attain.algorithm.builtin.operator.Operators;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Variation;
import org.moeaframework.core.operator.real.UM;

/**
 * An independent implementation of the Borg MOEA (Hadka and Reed 2013). Each step issues solutions
 * until every worker has one, and takes in the oldest.
 */
final class Borg implements Optimizer {
  private static final int MIN_TARGET_SIZE = 100;
  private static final double TOLERATED_DRIFT = 0.25;
  private static final int MEMBERS_PER_ENTRANT = 50;

  /** A solution on its way through a worker, and the operator that made it, if any. */
  private record Issued(Individual individual, int operator) {}

  private final PosedProblem problem;
  private final double injectionRate;
  private final int window;
  private final int maxWindow;
  private final OperatorMix operators;
  private final UM restartMutation;
  private final BorgArchive archive;
  private final BorgPopulation population;
  private final Queue<Solution> pendingChildren = new ArrayDeque<>();
  private final Queue<Issued> inFlight = new ArrayDeque<>();
  private int fillersInFlight;
  private int pendingOperator;
  private int plannedSize;
  private int restarts;
  private int filledAt;
  private int checkedAt;
  private int progressAtCheck;

  Borg(Task task) {
    problem = PosedProblem.of(task);
    plannedSize = Math.max(task.integer("population_size"), problem.initialCount());
    injectionRate = task.number("injection_rate");
    window = task.integer("window");
    maxWindow = task.integer("max_window");
    operators = new OperatorMix(task);
    restartMutation = new UM(1.0 / problem.getNumberOfVariables());
    archive = new BorgArchive(task.epsilons(), OperatorMix.NAMES.size());
    population = new BorgPopulation(problem.getNumberOfObjectives(), PRNG.getRandom().nextLong());
  }

  @Override
  public void step() {
    while (inFlight.size() < problem.workers()) {
      issue();
    }
    takeIn(inFlight.remove());
  }

  @Override
  public List<Individual> members() {
    return archive.members();
  }

  @Override
  public Map<String, Double> state() {
    Map<String, Double> state = new LinkedHashMap<>();
    state.put("restarts", (double) restarts);
    state.put("population_size", (double) plannedSize);
    state.put("archive_size", (double) archive.size());
    for (int i = 0; i < OperatorMix.NAMES.size(); i++) {
      state.put("probability_" + OperatorMix.NAMES.get(i), operators.probability(i));
    }
    return state;
  }

  private void issue() {
    if (population.size() + fillersInFlight < plannedSize || population.size() == 0) {
      fillersInFlight++;
      start(filler(), BorgArchive.NO_OPERATOR);
    } else if (fillersInFlight == 0
        && pendingChildren.isEmpty()
        && problem.evaluations() - checkedAt >= window) {
      if (shouldRestart()) {
        restart();
      }
      openWindow();
    } else {
      breed();
    }
  }

  /** A random member at the start, and after a restart a mutant of an archive member. */
  private Individual filler() {
    return restarts == 0
        ? problem.randomSolution()
        : (Individual) restartMutation.mutate(archive.randomMember());
  }

  private void breed() {
    if (pendingChildren.isEmpty()) {
      pendingOperator = operators.pick(archive);
      Variation operator = operators.get(pendingOperator);
      Collections.addAll(pendingChildren, operator.evolve(parents(operator.getArity())));
    }
    start((Individual) pendingChildren.remove(), pendingOperator);
  }

  private void start(Individual individual, int operator) {
    problem.start(individual);
    inFlight.add(new Issued(individual, operator));
  }

  private void takeIn(Issued oldest) {
    Individual individual = oldest.individual();
    problem.finish(individual);
    archive.offer(individual, oldest.operator());
    if (oldest.operator() == BorgArchive.NO_OPERATOR) {
      fillersInFlight--;
      population.append(individual);
      filledAt = problem.evaluations();
      openWindow();
    } else {
      population.offer(individual);
    }
  }

  /** Shuffled, since the operators give their parents different roles. */
  private Solution[] parents(int count) {
    Solution[] parents = new Solution[count];
    parents[0] = archive.randomMember();
    for (int i = 1; i < count; i++) {
      parents[i] = population.tournament(Math.max(2, plannedSize / MEMBERS_PER_ENTRANT));
    }
    PRNG.shuffle(parents);
    return parents;
  }

  private boolean shouldRestart() {
    return archive.progress() == progressAtCheck
        || Math.abs(plannedSize - targetSize()) > TOLERATED_DRIFT * targetSize()
        || problem.evaluations() - filledAt >= maxWindow;
  }

  /** The population's size after a restart: within fixed limits, but never below the archive's. */
  private int targetSize() {
    double target = Math.min(Operators.MAX_POPULATION, archive.size() / injectionRate);
    return Math.max((int) target, Math.max(MIN_TARGET_SIZE, archive.size()));
  }

  private void restart() {
    restarts++;
    plannedSize = targetSize();
    filledAt = problem.evaluations();
    population.clear();
    archive.members().forEach(population::append);
  }

  private void openWindow() {
    checkedAt = problem.evaluations();
    progressAtCheck = archive.progress();
  }
}
