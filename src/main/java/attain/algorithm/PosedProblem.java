package attain.algorithm;

import attain.problem.Encoding;
import attain.problem.ModelObserver;
import attain.problem.Signature;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * Passes one run's solutions to the workers and their results back, in order and within the budget.
 * Internal.
 *
 * <p>There are two ways to keep several workers busy. Our own algorithms {@link #start} solutions
 * ahead and {@link #finish} them in the same order. All others call {@link #evaluate}, which then
 * returns at once, and wait when they first read a result.
 */
public final class PosedProblem extends AbstractProblem {
  /** How far an algorithm that reads no results may run ahead of the workers. */
  private static final int MAX_UNREAD = 10_000;

  /** Hears of each evaluation. */
  interface Listener {
    /** The algorithm asks for one more. May throw to end the run. */
    void before();

    /** A result is in, in order of issue. It is null unless it is feasible. */
    void after(@Nullable Candidate feasible);
  }

  private record Started(Individual individual, double[] decoded) {}

  private final Signature signature;
  private final Encoding encoding;
  private final Genome genome;
  private final SeenOutcomes outcomes;
  private final double[] violations;
  private final Budget budget;
  private final List<double[]> initial;
  private final EvaluationQueue queue;
  private final ModelObserver observer;
  private final Listener listener;
  private final Queue<Started> started = new ArrayDeque<>();
  private @Nullable EvaluationIndex index;
  private int evaluations;
  private int results;

  PosedProblem(
      Signature signature,
      ObjectiveView view,
      Budget budget,
      List<double[]> initial,
      EvaluationQueue queue,
      ModelObserver observer,
      Listener listener) {
    super(
        new Encoding(signature.variables()).genes().size(),
        signature.optimizedObjectives().size(),
        Math.min(1, signature.constraints().size()));
    this.signature = signature;
    this.budget = budget;
    this.initial = initial;
    this.queue = queue;
    this.observer = observer;
    this.listener = listener;
    encoding = new Encoding(signature.variables());
    genome = new Genome(encoding, numberOfObjectives, numberOfConstraints);
    outcomes = new SeenOutcomes(signature, view);
    violations = new double[signature.constraints().size()];
  }

  /** The task's problem with the methods that only built-in algorithms use. */
  public static PosedProblem of(Task task) {
    return (PosedProblem) task.problem();
  }

  /** The problem's shape alone, for asking an algorithm what it takes. */
  public static PosedProblem unevaluated(Signature signature) {
    return unevaluated(signature, new Budget(1, 1), List.of());
  }

  static PosedProblem unevaluated(Signature signature, Budget budget, List<double[]> initial) {
    Listener refusal =
        new Listener() {
          @Override
          public void before() {
            throw new IllegalArgumentException("the algorithm evaluates before its first step");
          }

          @Override
          public void after(@Nullable Candidate feasible) {}
        };
    return new PosedProblem(
        signature,
        ObjectiveView.natural(signature.optimizedObjectives().size()),
        budget,
        initial,
        EvaluationQueue.serial((variables, objectives, violations) -> {}),
        ModelObserver.NONE,
        refusal);
  }

  public Signature signature() {
    return signature;
  }

  public Encoding encoding() {
    return encoding;
  }

  public Budget budget() {
    return budget;
  }

  public int workers() {
    return queue.workers();
  }

  /** Hears what an algorithm in another process prints, reads and warns of. */
  public ModelObserver observer() {
    return observer;
  }

  /** How many of the first solutions to be evaluated have their variables set to known ones. */
  public int initialCount() {
    return initial.size();
  }

  public double[] epsilons() {
    return outcomes.epsilons();
  }

  /** How many the algorithm has asked for, not counting those that are only started. */
  public int evaluations() {
    return evaluations;
  }

  int results() {
    return results;
  }

  int failures() {
    return outcomes.failures();
  }

  @Override
  public Individual newSolution() {
    return genome.blank();
  }

  /** Uniformly random, and not yet evaluated. */
  public Individual randomSolution() {
    Individual individual = newSolution();
    for (int i = 0; i < numberOfVariables; i++) {
      individual.variable(i).randomize();
    }
    return individual;
  }

  @Override
  public void evaluate(Solution solution) {
    if (!(solution instanceof Individual individual)) {
      evaluateForeign(solution);
      return;
    }
    individual.settle();
    listener.before();
    start(individual);
    evaluations++;
    if (queue.gainsFromSeveral()) {
      individual.awaitedFrom = this;
    }
    if (!queue.gainsFromSeveral() || started.size() > MAX_UNREAD) {
      takeResult();
    }
  }

  /** Hands a solution to the workers, unless the budget does not reach that far. */
  public void start(Individual individual) {
    int earlier = results + started.size();
    if (earlier == budget.evaluations()) {
      return;
    }
    if (earlier < initial.size()) {
      RealVariable.setReal(individual, encoding.encode(initial.get(earlier)));
    }
    double[] decoded = genome.decode(individual);
    started.add(new Started(individual, decoded));
    queue.add(decoded);
  }

  /** Waits for the result of the oldest solution that is started, and counts its evaluation. */
  public void finish(Individual oldest) {
    listener.before();
    if (started.element().individual() != oldest) {
      throw new IllegalStateException("solutions must be finished in the order of their start");
    }
    evaluations++;
    takeResult();
  }

  /** Evaluates a generation on all workers. Each must be an {@link Individual}. */
  public void evaluateAll(Iterable<? extends Solution> generation) {
    generation.forEach(solution -> start((Individual) solution));
    generation.forEach(solution -> finish((Individual) solution));
  }

  /** From now on, remembers each evaluation for {@link #recall}. */
  public void keepIndex() {
    if (index == null) {
      index = new EvaluationIndex(signature.objectives().size());
    }
  }

  /**
   * The latest evaluation of the same variables as a solution's; null unless it was feasible.
   *
   * @param refusal the message of the exception if there is none
   */
  public @Nullable Candidate recall(Solution solution, String refusal) {
    double[] decoded = genome.decode(genome.checked(solution));
    if (index == null || !index.contains(decoded)) {
      throw new AlgorithmException(refusal);
    }
    return index.feasible(decoded);
  }

  /** Waits for every evaluation that the algorithm has asked for. */
  void awaitResults() {
    while (results < evaluations) {
      takeResult();
    }
  }

  void takeResult() {
    double[] natural = new double[signature.objectives().size()];
    Arrays.fill(natural, Double.NaN);
    Arrays.fill(violations, 0);
    queue.take(natural, violations);
    Started oldest = started.remove();
    Individual individual = oldest.individual();
    individual.awaitedFrom = null;
    results++;

    outcomes.assign(individual, new Candidate(results, natural, oldest.decoded()), violations);
    Candidate feasible = individual.feasibleCandidate();
    if (index != null) {
      index.add(results, oldest.decoded(), feasible == null ? null : natural);
    }
    listener.after(feasible);
  }

  /** A plug-in's own object cannot wait for its result, nor remember its evaluation. */
  private void evaluateForeign(Solution solution) {
    keepIndex();
    Individual twin = genome.twinOf(solution);
    evaluate(twin);
    twin.settle();
    RealVariable.setReal(solution, RealVariable.getReal(twin));
    solution.setObjectiveValues(twin.values);
    if (solution.getNumberOfConstraints() > 0) {
      solution.setConstraintValue(0, twin.violation);
    }
  }
}
