package attain.algorithm;

import attain.problem.Signature;
import java.util.List;

/** Makes an algorithm available by name. Found through {@link java.util.ServiceLoader}. */
public interface AlgorithmProvider {
  /** The label, or the {@code type}, of its table in the experiment file. */
  String name();

  /** One line for {@code attain list}. */
  String description();

  /**
   * Every parameter; empty if there are none. Defaults and ranges may depend on the problem.
   *
   * @param signature the problem as algorithms see it, whose variables are all plain numbers
   * @throws IllegalArgumentException if the algorithm does not suit the problem
   */
  List<Parameter> parameters(Signature signature);

  /**
   * The name of the parameter on the horizontal axis of its control map; {@code population_size} by
   * default.
   */
  default String controlParameter() {
    return "population_size";
  }

  /**
   * Prepares one run, on the thread that will make it. Random numbers must come from MOEA
   * Framework's {@code PRNG}, which is already seeded. Nothing may be evaluated before the first
   * step.
   *
   * @throws IllegalArgumentException if the parameters do not suit each other or the problem
   */
  Optimizer create(Task task);

  /**
   * Part of each run's id; 1 by default. Raise it when the same parameters start to give other
   * results, or a default changes, so that stored runs are redone.
   */
  default int revision() {
    return 1;
  }
}
