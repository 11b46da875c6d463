package attain.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * The one way between a problem's variables and the genes that algorithms search, which are plain
 * numbers within bounds. docs/reference/variables.md gives the rules. Internal.
 */
public final class Encoding {
  /** So that a value of a table comes back from its logarithm unchanged. */
  private static final MathContext LOGARITHMIC_DIGITS = new MathContext(12);

  private final List<Part> parts = new ArrayList<>();
  private final List<Variable> genes = new ArrayList<>();
  private int width;
  private boolean allReal = true;

  /**
   * One variable, and where it starts among the genes and among an evaluator's numbers.
   *
   * @param keyed the index of the item that each of its keys stands for
   * @param listed its numbers, from the least
   */
  public record Part(Variable variable, int gene, int value, int[] keyed, double[] listed) {}

  public Encoding(List<Variable> variables) {
    for (Variable variable : variables) {
      List<String> items = variable.items();
      // Keys go by the items' text, so that the order in which they are listed changes no search.
      int[] keyed =
          IntStream.range(0, items.size())
              .boxed()
              .sorted(Comparator.comparing(items::get))
              .mapToInt(index -> index)
              .toArray();
      double[] listed =
          variable.numeric()
              ? items.stream().mapToDouble(Double::parseDouble).sorted().toArray()
              : new double[0];
      parts.add(new Part(variable, genes.size(), width, keyed, listed));
      genes.addAll(genesOf(variable));
      width += variable.width();
      allReal &= variable.kind() == Variable.Kind.LINEAR && !variable.integer();
    }
  }

  /** The problem as algorithms see it. */
  public static Signature searched(Signature signature) {
    return new Signature(
        new Encoding(signature.variables()).genes, signature.objectives(), signature.constraints());
  }

  /** A plain variable for each number that an evaluator gets and that a run stores. */
  public static List<Variable> stored(List<Variable> variables) {
    return variables.stream()
        .flatMap(each -> numbered(each, each.width(), each.upper(), each.integer()).stream())
        .toList();
  }

  /** How many those are. */
  public static int width(List<Variable> variables) {
    return variables.stream().mapToInt(Variable::width).sum();
  }

  public static List<String> storedNames(List<Variable> variables) {
    return stored(variables).stream().map(Variable::name).toList();
  }

  private static List<Variable> genesOf(Variable variable) {
    String name = variable.name();
    double margin = variable.integer() ? 0.5 : 0;
    return switch (variable.kind()) {
      case LINEAR -> List.of(variable);
      case LOGARITHMIC ->
          List.of(
              Variable.real(
                  name,
                  StrictMath.log(variable.lower() - margin),
                  StrictMath.log(variable.upper() + margin)));
      case LISTED, SWITCH -> List.of(Variable.integer(name, 0, variable.items().size() - 1));
      case WORD, PERMUTATION -> numbered(variable, variable.items().size(), 1, false);
    };
  }

  private static List<Variable> numbered(
      Variable variable, int count, double upper, boolean integer) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            i ->
                new Variable(
                    variable.name() + (count == 1 ? "" : ":" + i),
                    variable.lower(),
                    upper,
                    integer))
        .toList();
  }

  public List<Part> parts() {
    return parts;
  }

  /** An integer among them may be any real within half a step of its bounds, and is rounded. */
  public List<Variable> genes() {
    return genes;
  }

  /** The numbers that an evaluator gets, which may be the very same array. */
  public double[] decode(double[] searched) {
    if (allReal) {
      return searched;
    }
    double[] values = new double[width];
    for (Part part : parts) {
      Variable variable = part.variable();
      double gene = searched[part.gene()];
      switch (variable.kind()) {
        case LINEAR, SWITCH ->
            values[part.value()] = variable.integer() ? whole(gene, variable) : gene;
        case LOGARITHMIC -> values[part.value()] = fromLogarithm(gene, variable);
        case LISTED ->
            values[part.value()] = part.listed()[(int) whole(gene, genes.get(part.gene()))];
        case WORD, PERMUTATION -> {
          int[] order = byKey(searched, part);
          for (int i = 0; i < variable.width(); i++) {
            values[part.value() + i] = part.keyed()[order[i]];
          }
        }
      }
    }
    return values;
  }

  /** Genes that decode to these numbers. */
  public double[] encode(double[] values) {
    double[] searched = new double[genes.size()];
    for (Part part : parts) {
      Variable variable = part.variable();
      double value = values[part.value()];
      switch (variable.kind()) {
        case LINEAR, SWITCH -> searched[part.gene()] = value;
        case LOGARITHMIC -> searched[part.gene()] = StrictMath.log(value);
        case LISTED -> searched[part.gene()] = Arrays.binarySearch(part.listed(), value + 0.0);
        case WORD, PERMUTATION -> {
          int width = variable.width();
          double[] byItem = new double[part.keyed().length];
          Arrays.fill(byItem, 0.5 / (width + 1));
          for (int i = 0; i < width; i++) {
            byItem[(int) values[part.value() + i]] = (width - i + 0.5) / (width + 1);
          }
          for (int key = 0; key < byItem.length; key++) {
            searched[part.gene() + key] = byItem[part.keyed()[key]];
          }
        }
      }
    }
    return searched;
  }

  /** A solution whose every gene lies at the next of some shares of its range. */
  public double[] at(DoubleSupplier shares) {
    return decode(
        genes.stream()
            .mapToDouble(
                gene -> gene.lower() + shares.getAsDouble() * (gene.upper() - gene.lower()))
            .toArray());
  }

  /** The positions of a part's keys, from the largest. */
  public static int[] byKey(double[] searched, Part part) {
    return IntStream.range(0, part.keyed().length)
        .boxed()
        .sorted(Comparator.comparingDouble(key -> -searched[part.gene() + key]))
        .mapToInt(key -> key)
        .toArray();
  }

  private static double fromLogarithm(double gene, Variable variable) {
    double value = Math.min(StrictMath.exp(gene), variable.upper());
    return variable.integer()
        ? whole(value, variable)
        : within(new BigDecimal(value, LOGARITHMIC_DIGITS).doubleValue(), variable);
  }

  private static double whole(double value, Variable variable) {
    return within((double) Math.round(value), variable);
  }

  private static double within(double value, Variable variable) {
    return Math.max(variable.lower(), Math.min(variable.upper(), value));
  }
}
