package attain.problem;

import attain.io.CsvWriter;
import attain.io.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A solution with all that its noise follows from, as a row that {@code evaluate} reads. Internal.
 *
 * @param seed what the problem was opened with
 * @param number the evaluation's place in its run, from 1
 */
public record SavedEvaluation(long seed, long number, double[] variables) {
  private static final String SEED_COLUMN = "noise_seed";
  private static final String NUMBER_COLUMN = "noise_evaluation";

  /** Writes a table of this one row. */
  public void write(Path file, Signature signature) {
    List<String> header = new ArrayList<>(signature.variableNames());
    header.addAll(List.of(SEED_COLUMN, NUMBER_COLUMN));
    List<Object> cells = VariableCells.row(signature.variables(), variables);
    cells.addAll(List.of(seed, number));
    CsvWriter.write(file, header, csv -> csv.row(cells));
  }

  /** This solution with the seed and number in a row, if the table has columns for them. */
  public SavedEvaluation withNoiseOf(Table table, Table.Row row) {
    int seedColumn = table.header().indexOf(SEED_COLUMN);
    int numberColumn = table.header().indexOf(NUMBER_COLUMN);
    if (seedColumn < 0 || numberColumn < 0) {
      return this;
    }
    try {
      return new SavedEvaluation(
          Long.parseLong(row.text(seedColumn)), row.integer(numberColumn), variables);
    } catch (NumberFormatException e) {
      throw row.invalid(SEED_COLUMN + " must be a whole number with all its digits");
    }
  }
}
