package attain.study;

import attain.io.InputException;
import attain.io.Names;
import attain.io.Numbers;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One condition of a brush, such as {@code debt_q95<=16.5} or {@code tech=lfp}.
 *
 * @param relation one of {@code <}, {@code <=}, {@code =}, {@code >=} and {@code >}
 * @param word what a column of text must be; null for a column of numbers
 */
public record Bound(String column, String relation, double limit, @Nullable String word) {
  private static final Pattern FORM = Pattern.compile("(.+?)(<=|>=|==|<|>|=)\\s*(.+)");
  private static final Pattern ON_A_NUMBER =
      Pattern.compile("(.+?)(<=|>=|==|<|>|=)\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)");

  /**
   * Reads a condition on one of the given columns.
   *
   * @param origin where an error should point, such as "study.toml:12" or "--where"
   */
  public static Bound parse(
      String text, Collection<String> numeric, Collection<String> textual, String origin) {
    Matcher any = FORM.matcher(text.strip());
    Optional<String> worded =
        any.matches() ? Names.match(any.group(1).strip(), textual) : Optional.empty();
    if (worded.isPresent()) {
      if (!any.group(2).startsWith("=")) {
        throw new InputException(
            "%s: %s holds text, which has no order; write %2$s=TEXT"
                .formatted(origin, worded.get()));
      }
      return new Bound(worded.get(), "=", 0, any.group(3));
    }
    Matcher parts = ON_A_NUMBER.matcher(text.strip());
    if (!parts.matches() || !Double.isFinite(Double.parseDouble(parts.group(3)))) {
      throw new InputException(
          origin + ": '" + text + "' is not a bound; write one like 'name<=16.5' or 'name>0'");
    }
    String typed = parts.group(1).strip();
    String column =
        Names.match(typed, numeric)
            .orElseThrow(
                () -> new InputException(origin + ": " + Names.unknown("column", typed, numeric)));
    return new Bound(
        column, parts.group(2).replace("==", "="), Double.parseDouble(parts.group(3)), null);
  }

  /** Whether a value of the column, in its natural sign, passes. */
  public boolean admits(double value) {
    return switch (relation) {
      case "<" -> value < limit;
      case "<=" -> value <= limit;
      case ">" -> value > limit;
      case ">=" -> value >= limit;
      default -> value == limit;
    };
  }

  /** The lower end of what passes, which may be infinite. */
  public double lowest() {
    return relation.startsWith("<") ? Double.NEGATIVE_INFINITY : limit;
  }

  public double highest() {
    return relation.startsWith(">") ? Double.POSITIVE_INFINITY : limit;
  }

  @Override
  public String toString() {
    return column + relation + (word == null ? Numbers.format(limit) : word);
  }
}
