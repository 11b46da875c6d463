package attain.io;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Writes numbers the same way in every locale and on every JDK. */
public final class Numbers {
  private static final double LARGEST_PLAIN_INTEGER = 0x1p53;

  private Numbers() {}

  /**
   * The shortest text that reads back as the same value, with no fraction for whole numbers. {@code
   * Double.toString} will not do: its digits changed in JDK 19.
   */
  public static String format(double value) {
    if (value == Math.rint(value) && Math.abs(value) <= LARGEST_PLAIN_INTEGER) {
      return Long.toString((long) value);
    }
    return NumberOutput.toString(value, true);
  }
}
