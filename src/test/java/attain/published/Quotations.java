package attain.published;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Checks that a text says certain things, and that it has no number besides those. */
final class Quotations {
  /** Commands, names in backticks, the targets of links, and the years of citations. */
  private static final Pattern NOT_PROSE =
      Pattern.compile("```.*?```|`[^`]*`|]\\([^)]*\\)|\\(20\\d\\d\\)");

  private static final Pattern NUMBER = Pattern.compile("\\d([\\d,.]*\\d)?");
  private static final int CONTEXT = 30;

  private final String text;
  private final BitSet checked = new BitSet();
  private final List<String> faults = new ArrayList<>();

  Quotations(String markdown) {
    text = markdown.replaceAll("\\s+", " ");
    NOT_PROSE.matcher(text).results().forEach(match -> checked.set(match.start(), match.end()));
  }

  Quotations says(String format, Object... values) {
    String words = String.format(Locale.ROOT, format, values).replaceAll("\\s+", " ");
    // Otherwise "1.2%" would pass for "11.2%".
    String whole = "(?<![\\d.,])" + Pattern.quote(words) + "(?![.,]?\\d)";
    var matches = Pattern.compile(whole).matcher(text).results().toList();
    matches.forEach(match -> checked.set(match.start(), match.end()));
    if (matches.isEmpty()) {
      faults.add("It should say: " + words);
    }
    return this;
  }

  /** A whole row of a table. */
  Quotations row(String heading, List<String> columns, Function<String, Object> cell) {
    return says(
        "| %s | %s |",
        heading, columns.stream().map(cell).map(String::valueOf).collect(joining(" | ")));
  }

  /** What the text fails to say. If it says it all, each number that nothing has checked. */
  List<String> faults() {
    // The numbers of an outdated sentence are unchecked too, and would bury its correction.
    if (!faults.isEmpty()) {
      return List.copyOf(faults);
    }
    return NUMBER
        .matcher(text)
        .results()
        .filter(number -> checked.nextClearBit(number.start()) < number.end())
        .map(
            number ->
                text.substring(
                    Math.max(0, number.start() - CONTEXT),
                    Math.min(text.length(), number.end() + CONTEXT)))
        .map(passage -> "Nothing checks the number in: " + passage)
        .toList();
  }
}
