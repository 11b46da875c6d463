package attain.problem;

import attain.io.InputException;
import attain.io.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Reads solutions from a file: by column name, or from the first columns if it has no header.
 * Internal.
 */
public final class Policies {
  private Policies() {}

  /** Each row's variables, in the signature's order. */
  public static List<double[]> read(Path file, Signature signature) {
    Table table = Table.readHeaderOptional(file);
    if (table.rows().isEmpty()) {
      throw InputException.in(file, "there is no policy in this file");
    }
    return read(table, table.rows(), signature);
  }

  /** The same for some rows of a table. */
  public static List<double[]> read(Table table, List<Table.Row> rows, Signature signature) {
    List<Variable> variables = signature.variables();
    int[] columns =
        IntStream.range(0, variables.size())
            .map(i -> table.hasHeader() ? table.column(variables.get(i).name()) : i)
            .toArray();
    return rows.stream().map(row -> policy(row, columns, variables, table.hasHeader())).toList();
  }

  private static double[] policy(
      Table.Row row, int[] columns, List<Variable> variables, boolean hasHeader) {
    if (row.size() < variables.size()) {
      throw row.invalid(
          "the problem has " + variables.size() + " variables, but this row has " + row.size());
    }
    DoubleStream.Builder policy = DoubleStream.builder();
    int spread = 0;
    for (int i = 0; i < columns.length; i++) {
      Variable variable = variables.get(i);
      int column = columns[i] + spread;
      StringBuilder text = new StringBuilder(row.text(column));
      // In a row with spaces between its cells, each item of a permutation is one.
      if (!hasHeader && text.indexOf(" ") < 0) {
        for (int item = 1; item < variable.width() && column + item < row.size(); item++) {
          text.append(' ').append(row.text(column + item));
          spread++;
        }
      }
      DoubleStream.of(VariableCells.read(variable, row, column, text.toString())).forEach(policy);
    }
    return policy.build().toArray();
  }
}
