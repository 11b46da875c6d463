package attain.io;

import java.util.Locale;
import java.util.Set;

/** What can be said of a cell's text without knowing its column. */
public final class CellText {
  private static final int MAX_SHOWN_LENGTH = 60;
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "nan", "-nan", "null", "none");

  private CellText() {}

  /** Like {@code String.strip}, which leaves the no-break spaces that pasted text brings. */
  static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  static boolean isSpace(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == '\u200b' || c == '\uFEFF'));
  }

  static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether the cell is a number or a date, and so not the name of a column. */
  static boolean isValue(String cell) {
    return NumberText.isNumber(cell) || DateText.isDate(cell) || cell.equalsIgnoreCase("nan");
  }

  /** The text as a message shows it: in quotes, short, and on one line. */
  public static String quote(String text) {
    return "'" + brief(text) + "'";
  }

  static String brief(String text) {
    String shown =
        text.length() > MAX_SHOWN_LENGTH ? text.substring(0, MAX_SHOWN_LENGTH) + "..." : text;
    return shown.replaceAll("\\p{Cc}", " ");
  }
}
