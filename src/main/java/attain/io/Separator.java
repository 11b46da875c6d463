package attain.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What stands between the cells of a row. Where two fit a file equally well, the earlier wins. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  /** Any run of spaces and tabs. */
  SPACES(' '),
  /** A table of one column, whose cells may hold spaces and decimal commas. */
  NONE('\0');

  private static final Pattern WORD = Pattern.compile("\"[^\"]*+(?:\"\"[^\"]*+){0,99}+\"|[^\\h]++");

  private final char mark;

  @SuppressWarnings("ImmutableEnumChecker") // CSVFormat is immutable, but not annotated so.
  private final CSVFormat format;

  Separator(char mark) {
    this.mark = mark;
    format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(mark)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
  }

  static Optional<Separator> marked(char mark) {
    return List.of(values()).stream().filter(separator -> separator.mark == mark).findFirst();
  }

  /** The cells, stripped and unquoted; none if a quotation is still open at the end. */
  List<String> split(String line) {
    if (line.indexOf('"') >= 0) {
      return splitQuoted(line);
    }
    // Most lines have no quotes, and need no parser.
    List<String> cells = new ArrayList<>(16);
    int start = 0;
    while (start <= line.length()) {
      int end = endOfCell(line, start);
      if (this != SPACES || end > start) {
        cells.add(CellText.strip(line.substring(start, end)));
      }
      start = end + 1;
    }
    return cells;
  }

  private int endOfCell(String line, int start) {
    if (this != SPACES) {
      int end = line.indexOf(mark, start);
      return end < 0 ? line.length() : end;
    }
    int end = start;
    while (end < line.length() && !CellText.isSpace(line.charAt(end))) {
      end++;
    }
    return end;
  }

  private List<String> splitQuoted(String line) {
    String text =
        this == SPACES
            ? String.join(" ", WORD.matcher(line).results().map(word -> word.group()).toList())
            : line;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      return parser.stream().limit(1).flatMap(row -> row.stream()).map(CellText::strip).toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** The separator that gives the first lines of a table the most regular shape. */
  static Separator detect(List<String> lines) {
    Separator best = NONE;
    int bestRun = 0;
    for (Separator candidate : List.of(TAB, SEMICOLON, BAR, COMMA)) {
      List<List<String>> rows = lines.stream().map(candidate::split).toList();
      int run = longestRun(rows);
      if (run > bestRun && candidate.separates(rows)) {
        best = candidate;
        bestRun = run;
      }
    }
    if (best == COMMA && isOneColumn(lines)) {
      return NONE;
    }
    List<List<String>> words = lines.stream().map(SPACES::split).toList();
    if (best == NONE) {
      return mostAreSplit(words)
              && !isColumnOfOrderings(words)
              && !mostAreValues(lines, NONE, DateText::isDate)
          ? SPACES
          : NONE;
    }
    // Decimal commas, or tabs used for alignment, in a table that is separated by spaces.
    boolean onlyLooksSo =
        mostAreSplit(words)
            && longestRun(words) >= bestRun
            && mostAreValues(lines, SPACES, cell -> CellText.isValue(cell) && !cell.endsWith(","))
            && (longestRun(words) > bestRun
                || !mostAreValues(lines, best, Separator::isValueOrBlank));
    return onlyLooksSo ? SPACES : best;
  }

  /** One name above numbers, whose commas must then be decimal. */
  private static boolean isOneColumn(List<String> lines) {
    return !lines.get(0).contains(",")
        && !CellText.isValue(CellText.strip(lines.get(0)))
        && lines.stream().skip(1).map(CellText::strip).allMatch(NumberText::isNumber);
  }

  /** One name above rows that all hold the same words. */
  private static boolean isColumnOfOrderings(List<List<String>> words) {
    return words.get(0).size() == 1
        && !CellText.isValue(words.get(0).get(0))
        && words.stream().skip(1).map(Set::copyOf).distinct().count() == 1;
  }

  private static boolean isValueOrBlank(String cell) {
    return cell.isEmpty() || CellText.isValue(cell);
  }

  private boolean separates(List<List<String>> rows) {
    long padded =
        rows.stream().filter(row -> !row.isEmpty() && row.get(0).matches("(?s).*[,;]")).count();
    long onlyEnded =
        rows.stream()
            .filter(row -> row.size() == 2 && row.get(1).isEmpty() && row.get(0).contains(","))
            .count();
    return mostAreSplit(rows) && (this != TAB || 2 * (padded + onlyEnded) <= rows.size());
  }

  /** Judged on the later half of the lines, which is past any title. */
  private static boolean mostAreSplit(List<List<String>> rows) {
    List<List<String>> later = rows.subList(Math.max(0, (rows.size() - 1) / 2), rows.size());
    return !later.isEmpty()
        && 2 * later.stream().filter(row -> row.size() > 1).count() >= later.size();
  }

  private static boolean mostAreValues(
      List<String> lines, Separator separator, Predicate<String> isValue) {
    List<String> later = lines.subList(lines.size() / 2, lines.size());
    return 2
            * later.stream()
                .filter(line -> separator.split(line).stream().allMatch(isValue))
                .count()
        > later.size();
  }

  /** The most consecutive rows that have the same number of cells, and more than one. */
  private static int longestRun(List<List<String>> rows) {
    int longest = 0;
    int run = 0;
    for (int i = 0; i < rows.size(); i++) {
      int size = rows.get(i).size();
      run = size < 2 ? 0 : i > 0 && size == rows.get(i - 1).size() ? run + 1 : 1;
      longest = Math.max(longest, run);
    }
    return longest;
  }
}
