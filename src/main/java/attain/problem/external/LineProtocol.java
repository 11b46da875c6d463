package attain.problem.external;

import attain.io.Numbers;
import attain.problem.process.ProgramException;
import com.fasterxml.jackson.core.io.NumberInput;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The two lines of one evaluation: variables out, then objectives and constraints back. */
final class LineProtocol {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([ed][-+]?\\d+)?");
  private static final Pattern NOT_FINITE =
      Pattern.compile("[-+]?(na|nan(\\(\\w*\\))?|inf|infinity)");

  private LineProtocol() {}

  /** Whole values have no decimal point, and the others every digit needed to read them back. */
  static String request(List<Object> cells) {
    StringBuilder line = new StringBuilder(24 * cells.size());
    for (Object cell : cells) {
      line.append(cell instanceof Double number ? Numbers.format(number) : cell).append(' ');
    }
    line.setCharAt(line.length() - 1, '\n');
    return line.toString();
  }

  /** Fills the values, of which the first so many are objectives and the rest constraints. */
  static void readAnswer(String line, int objectives, double[] values) {
    String[] words = StringUtils.split(line.toLowerCase(Locale.ROOT));
    boolean valid = words.length == values.length;
    for (int i = 0; valid && i < words.length; i++) {
      if (DECIMAL.matcher(words[i]).matches()) {
        // Fortran writes its exponents with a D.
        values[i] = NumberInput.parseDouble(words[i].replace('d', 'e'), true);
      } else {
        values[i] = Double.NaN;
        valid = NOT_FINITE.matcher(words[i]).matches();
      }
    }
    if (!valid) {
      throw new ProgramException(
          ("the program printed %s, not %s numbers (%s objectives, then %s constraints) with spaces"
                  + " between; other output belongs on standard error")
              .formatted(
                  ProgramException.quote(line),
                  values.length,
                  objectives,
                  values.length - objectives));
    }
  }
}
