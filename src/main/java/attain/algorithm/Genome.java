package attain.algorithm;

import attain.io.Numbers;
import attain.problem.Encoding;
import attain.problem.Variable;
import attain.text.Quantities;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;

/** Keeps the genes of an {@link Encoding} in MOEA Framework's solutions. */
final class Genome {
  private final Encoding encoding;
  private final Variable[] variables;
  private final int objectives;
  private final int constraints;

  Genome(Encoding encoding, int objectives, int constraints) {
    this.encoding = encoding;
    variables = encoding.genes().toArray(Variable[]::new);
    this.objectives = objectives;
    this.constraints = constraints;
  }

  /** An integer is searched as a real that is rounded, so every whole value gets an equal share. */
  Individual blank() {
    Individual blank = new Individual(variables.length, objectives, constraints);
    for (int i = 0; i < variables.length; i++) {
      double margin = variables[i].integer() ? 0.5 : 0;
      blank.setVariable(i, new Gene(variables[i].lower() - margin, variables[i].upper() + margin));
    }
    return blank;
  }

  double[] decode(Solution solution) {
    double[] genes = new double[variables.length];
    for (int i = 0; i < genes.length; i++) {
      genes[i] = ((RealVariable) solution.getVariable(i)).getValue();
    }
    return encoding.decode(genes);
  }

  /** An individual with the variables of a solution that a plug-in built itself. */
  Individual twinOf(Solution foreign) {
    double[] values = RealVariable.getReal(checked(foreign));
    Individual twin = blank();
    for (int i = 0; i < values.length; i++) {
      RealVariable gene = twin.variable(i);
      if (!(values[i] >= gene.getLowerBound() && values[i] <= gene.getUpperBound())) {
        throw new AlgorithmException(
            "the algorithm set %s to %s, which is out of its bounds"
                .formatted(variables[i].name(), Numbers.format(values[i])));
      }
      gene.setValue(values[i]);
    }
    return twin;
  }

  /** Refuses a solution of another shape than the problem's. */
  Solution checked(Solution foreign) {
    if (foreign instanceof Individual) {
      return foreign;
    }
    if (foreign.getNumberOfVariables() != variables.length
        || foreign.getNumberOfObjectives() != objectives
        || foreign.getNumberOfConstraints() < constraints
        || !IntStream.range(0, variables.length)
            .allMatch(i -> foreign.getVariable(i) instanceof RealVariable)) {
      throw new AlgorithmException(
          "the algorithm built a Solution that does not have the problem's %s, %s and %s. Get it from task.problem().newSolution()"
              .formatted(
                  Quantities.count(variables.length, "real variable"),
                  Quantities.count(objectives, "objective"),
                  Quantities.count(constraints, "constraint")));
    }
    return foreign;
  }
}
