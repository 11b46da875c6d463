package attain.problem;

import attain.io.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A decision variable, which is one column of the tables. An {@link Evaluator} gets it as {@link
 * #width} numbers.
 *
 * @param name the header of its column in the tables
 * @param lower the least number that an evaluator gets
 * @param upper the greatest
 * @param integer true if it gets only whole numbers
 * @param kind what the numbers mean
 * @param items its values or its items, as the tables spell them; empty for a range of numbers
 */
public record Variable(
    String name, double lower, double upper, boolean integer, Kind kind, List<String> items) {

  /** A double holds every whole number up to this. */
  private static final double LARGEST_INTEGER = 0x1p53;

  /** What a variable is, and how an evaluator gets it. */
  public enum Kind {
    /** A number within bounds. */
    LINEAR,
    /** The same, searched on a logarithmic scale. */
    LOGARITHMIC,
    /** One of some numbers, which have an order. */
    LISTED,
    /** One of some words, which have none. An evaluator gets its index among the items. */
    WORD,
    /** Off or on, as 0 or 1. */
    SWITCH,
    /** All the items in some order. An evaluator gets the index of the first, the second, ... */
    PERMUTATION
  }

  /**
   * Creates a variable of any kind. The static methods are shorter.
   *
   * @throws IllegalArgumentException unless the bounds are finite, the lower is below the upper,
   *     those of an integer are whole and within 2^53, and the items suit the kind and the bounds
   */
  public Variable {
    // A study of an earlier format stores neither.
    kind = Objects.requireNonNullElse(kind, Kind.LINEAR);
    items = List.copyOf(Objects.requireNonNullElse(items, List.of()));
    boolean range = kind == Kind.LINEAR || kind == Kind.LOGARITHMIC;
    require(range || items.size() > 1, name, "at least two values");
    require(Set.copyOf(items).size() == items.size(), name, "each value only once");
    require(
        items.stream().allMatch(item -> item.matches("[^\\p{Cc}\\h]+( [^\\p{Cc}\\h]+)*+")),
        name,
        "values that are one line of text, with no stray spaces");
    require(
        kind != Kind.PERMUTATION || items.stream().noneMatch(item -> item.contains(" ")),
        name,
        "items without spaces, since those separate them");
    require(
        Double.isFinite(lower) && Double.isFinite(upper) && lower < upper,
        name,
        "finite bounds, the lower below the upper");
    require(
        !integer || (isInteger(lower) && isInteger(upper)), name, "whole bounds of at most 2^53");
    require(kind != Kind.LOGARITHMIC || lower > 0, name, "bounds above 0 for a logarithmic scale");
    require(
        range
            ? items.isEmpty()
            : kind == Kind.LISTED || (integer && lower == 0 && upper == items.size() - 1),
        name,
        "items that fit its kind and its bounds");
  }

  /**
   * Creates a number within inclusive bounds.
   *
   * @throws IllegalArgumentException unless the bounds are finite, the lower is below the upper,
   *     and those of an integer are whole
   */
  public Variable(String name, double lower, double upper, boolean integer) {
    this(name, lower, upper, integer, Kind.LINEAR, List.of());
  }

  /**
   * A variable that takes any value within inclusive bounds.
   *
   * @throws IllegalArgumentException unless the bounds are finite and the lower is below the upper
   */
  public static Variable real(String name, double lower, double upper) {
    return new Variable(name, lower, upper, false);
  }

  /**
   * A variable that takes the whole values within inclusive bounds.
   *
   * @throws IllegalArgumentException unless the lower bound is below the upper
   */
  public static Variable integer(String name, int lower, int upper) {
    return new Variable(name, lower, upper, true);
  }

  /**
   * A real variable that is searched on a logarithmic scale.
   *
   * @throws IllegalArgumentException unless the lower bound is above 0 and below the upper
   */
  public static Variable logarithmic(String name, double lower, double upper) {
    return new Variable(name, lower, upper, false, Kind.LOGARITHMIC, List.of());
  }

  /**
   * A variable that takes one of some numbers.
   *
   * @throws IllegalArgumentException unless there are at least two, all finite and different
   */
  public static Variable listed(String name, double... values) {
    return new Variable(
        name,
        DoubleStream.of(values).min().orElse(0),
        DoubleStream.of(values).max().orElse(0),
        DoubleStream.of(values).allMatch(Variable::isInteger),
        Kind.LISTED,
        DoubleStream.of(values).sorted().mapToObj(Numbers::format).toList());
  }

  /**
   * A variable that takes one of some words.
   *
   * @throws IllegalArgumentException unless there are at least two, all different
   */
  public static Variable word(String name, List<String> words) {
    return indexed(name, Kind.WORD, words);
  }

  /** A switch. */
  public static Variable flag(String name) {
    return indexed(name, Kind.SWITCH, List.of("false", "true"));
  }

  /**
   * An ordering of some items.
   *
   * @throws IllegalArgumentException unless there are at least two, all different and without
   *     spaces
   */
  public static Variable permutation(String name, List<String> items) {
    return indexed(name, Kind.PERMUTATION, items);
  }

  /**
   * An ordering of the numbers from 0 to one less than the size.
   *
   * @throws IllegalArgumentException unless the size is at least 2
   */
  public static Variable permutation(String name, int size) {
    return permutation(name, IntStream.range(0, size).mapToObj(Integer::toString).toList());
  }

  /** How many numbers it is to an evaluator: one for each item of a permutation, or else one. */
  public int width() {
    return kind == Kind.PERMUTATION ? items.size() : 1;
  }

  /** Whether the tables show the number that an evaluator gets, and not an item's text. */
  public boolean numeric() {
    return kind == Kind.LINEAR || kind == Kind.LOGARITHMIC || kind == Kind.LISTED;
  }

  private static Variable indexed(String name, Kind kind, List<String> items) {
    return new Variable(name, 0, items.size() - 1, true, kind, items);
  }

  private static boolean isInteger(double value) {
    return value == Math.rint(value) && Math.abs(value) <= LARGEST_INTEGER;
  }

  private static void require(boolean met, String name, String need) {
    if (!met) {
      throw new IllegalArgumentException("variable '" + name + "' needs " + need);
    }
  }
}
