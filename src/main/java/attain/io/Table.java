package attain.io;

import attain.io.RawRows.RawRow;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A table of text, read as people and programs save them (docs/reference/input-files.md). Columns
 * count from 0. Every fault is an {@link InputException} that names the file, the line and the
 * cause.
 */
public final class Table {
  private static final int MAX_MILLION_CELLS = 20;
  private static final int MAX_MEGABYTES = 500;
  private static final int ROWS_BEFORE_STREAMING = 2_000;
  private static final int ROWS_AT_TOP = 100;

  private final Path file;
  private final Heading heading;
  private final Separator separator;
  private final Spellings spellings;
  private final ColumnNames columns;
  private final List<Row> rows;
  private final Optional<RawRow> openingComment;

  /** Turns a row of the file into one of this table, which may be derived from another. */
  private final UnaryOperator<RawRow> reshape;

  private Table(Path file, RawRows source, int maxRows, boolean headerRequired) {
    List<RawRow> records = take(file, source, maxRows);
    if (records.isEmpty() && headerRequired) {
      throw InputException.in(file, "is empty; it needs a row of column names");
    }
    this.file = file;
    separator = source.separator();
    openingComment = source.openingComment();
    reshape = UnaryOperator.identity();
    heading =
        records.isEmpty()
            ? new Heading(List.of(), 1, 0, 0)
            : Heading.find(file, records, source, headerRequired);
    columns = new ColumnNames(file, heading.line(), heading.names());
    List<RawRow> data = records.subList(heading.firstRow(), records.size());
    spellings = new Spellings(data, heading.width());
    rows = data.stream().map(Row::new).toList();
  }

  private Table(Table base, Heading heading, Function<Row, RawRow> change) {
    this.heading = heading;
    file = base.file;
    separator = base.separator;
    openingComment = Optional.empty();
    reshape = record -> change.apply(base.new Row(base.reshape.apply(record)));
    List<RawRow> data = base.rows.stream().skip(heading.firstRow()).map(change).toList();
    columns = new ColumnNames(file, heading.line(), heading.names());
    spellings = new Spellings(data, heading.width());
    rows = data.stream().map(Row::new).toList();
  }

  /** Reads a table that must have a header. */
  public static Table read(Path file) {
    return whole(TextFiles.lines(file, MAX_MEGABYTES), true);
  }

  /** Reads a table whose first row is a header only if it holds no number or date. */
  public static Table readHeaderOptional(Path file) {
    return whole(TextFiles.lines(file, MAX_MEGABYTES), false);
  }

  public static Table readHeaderOptional(TextSource source) {
    return whole(TextFiles.lines(source, MAX_MEGABYTES), false);
  }

  /** Like {@link #readHeaderOptional}, with only the first rows, to judge a file by. */
  public static Table readTop(TextSource source) {
    try (Lines lines = source.lines()) {
      return new Table(source.name(), new RawRows(lines), ROWS_AT_TOP, false);
    }
  }

  /** Reads a table with a header from the class path, beside the given class. */
  public static Table readResource(Class<?> owner, String name) {
    return whole(TextFiles.resourceLines(owner, name), true);
  }

  /**
   * Reads a table of any length, which must have a header, in constant memory.
   *
   * @param reader is given the table, to look up columns in, and returns what takes each row. That
   *     table's own {@link #rows} are only the first few.
   */
  public static void stream(Path file, Function<Table, Consumer<Row>> reader) {
    stream(TextSource.streamed(file), RawRows::new, true, UnaryOperator.identity(), reader);
  }

  /** The same for a table that attain wrote, whose form is not guessed. */
  public static void streamOwn(Path file, Function<Table, Consumer<Row>> reader) {
    stream(
        TextSource.streamed(file),
        lines -> new RawRows(lines, true),
        true,
        UnaryOperator.identity(),
        reader);
  }

  /** The same for a table that need have no header, and that is reshaped by its first rows. */
  public static void stream(
      TextSource text, UnaryOperator<Table> shape, Function<Table, Consumer<Row>> reader) {
    stream(text, RawRows::new, false, shape, reader);
  }

  private static void stream(
      TextSource text,
      Function<Lines, RawRows> cut,
      boolean headerRequired,
      UnaryOperator<Table> shape,
      Function<Table, Consumer<Row>> reader) {
    try (Lines lines = text.lines()) {
      RawRows source = cut.apply(lines);
      Table table =
          shape.apply(new Table(text.name(), source, ROWS_BEFORE_STREAMING, headerRequired));
      Consumer<Row> consumer = reader.apply(table);
      table.rows.forEach(consumer);
      for (RawRow record = source.next(); record != null; record = source.next()) {
        consumer.accept(table.new Row(table.reshape.apply(record)));
      }
    }
  }

  private static Table whole(Lines lines, boolean headerRequired) {
    try (lines) {
      return new Table(lines.file(), new RawRows(lines), Integer.MAX_VALUE, headerRequired);
    }
  }

  private static List<RawRow> take(Path file, RawRows source, int maxRows) {
    List<RawRow> records = new ArrayList<>();
    long cells = 0;
    while (records.size() < maxRows) {
      RawRow record = source.next();
      if (record == null) {
        break;
      }
      records.add(record);
      cells += record.cells().size();
      if (cells > MAX_MILLION_CELLS * 1_000_000L) {
        throw InputException.at(
            file,
            record.line(),
            "the table is larger than the limit of " + MAX_MILLION_CELLS + " million cells");
      }
    }
    return records;
  }

  /** This table, which has no header, with its first row as one. */
  public Table withFirstRowAsHeader() {
    return headedBy(rows.get(0).record, 1);
  }

  /**
   * This table, which has no header, under the comment above it, if that has a word for each
   * column.
   */
  public Optional<Table> withCommentAsHeader() {
    return openingComment
        .filter(comment -> comment.filled() == width() && !comment.hasValue())
        .map(comment -> headedBy(comment, 0));
  }

  private Table headedBy(RawRow names, int firstRow) {
    return new Table(
        this,
        new Heading(names.cells().subList(0, width()), names.line(), width(), firstRow),
        row -> row.record);
  }

  /** A table of other columns, whose cells are made from each of these rows. */
  public Table withCells(List<String> names, Function<Row, List<String>> cells) {
    return new Table(
        this,
        new Heading(names, heading.line(), names.size(), 0),
        row -> new RawRow(row.line(), cells.apply(row), false));
  }

  public Path file() {
    return file;
  }

  public boolean hasHeader() {
    return !heading.names().isEmpty();
  }

  /** The columns' names as the file spells them; none if it has no header. */
  public List<String> header() {
    return heading.names();
  }

  /** The number of cells in every row. */
  public int width() {
    return heading.width();
  }

  public List<Row> rows() {
    return rows;
  }

  public ColumnNames columns() {
    return columns;
  }

  /** See {@link ColumnNames#find}. */
  public OptionalInt findColumn(String name) {
    return columns.find(name);
  }

  /** Like {@link #findColumn}, for a column that must exist. */
  public int column(String name) {
    return columns.require(name);
  }

  /** A fault of the table's columns, reported at its header. */
  public InputException invalid(String cause) {
    return columns.invalid(cause);
  }

  /** One row, which has exactly as many cells as the table has columns. */
  public final class Row {
    private final RawRow record;

    private Row(RawRow record) {
      this.record = record;
      int found = record.cells().size() < width() ? record.cells().size() : record.filled();
      if (record.cells().size() < width() || found > width()) {
        throw invalid(
            "expected "
                + width()
                + (width() == 1 ? " cell" : " cells")
                + " but found "
                + found
                + " in "
                + CellText.quote(String.join(" ", record.cells().subList(0, found))));
      }
    }

    /** The line of the file on which the row starts, from 1. */
    public long line() {
      return record.line();
    }

    public int size() {
      return width();
    }

    public String text(int column) {
      return CsvWriter.unprotect(cell(column));
    }

    public boolean isBlank(int column) {
      return cell(column).isEmpty();
    }

    /** Whether the cell is blank or says so, with NA, N/A, #N/A, NaN, null or None. */
    public boolean isMissing(int column) {
      return CellText.isMissing(cell(column));
    }

    /** Whether the cell spells a number in any of the accepted ways. */
    public boolean isNumber(int column) {
      return NumberText.isNumber(cell(column));
    }

    /** Whether the cell is a number without a fraction. */
    public boolean isWhole(int column) {
      return isNumber(column) && parse(column) % 1 == 0;
    }

    /** The cell as a finite number. */
    public double number(int column) {
      double number = parse(column);
      if (!Double.isFinite(number)) {
        throw mustBe(column, Double.isNaN(number) ? "a number" : "a finite number");
      }
      return number;
    }

    /** The cell as a number that may be infinite, or NaN if it {@link #isMissing}. */
    public double numberOrNaN(int column) {
      double number = isBlank(column) ? Double.NaN : parse(column);
      if (Double.isNaN(number) && !isMissing(column)) {
        throw mustBe(column, "a number");
      }
      return number;
    }

    public int integer(int column) {
      double number = number(column);
      if (number != (int) number) {
        throw mustBe(
            column, number == Math.rint(number) ? "a whole number below 2^31" : "a whole number");
      }
      return (int) number;
    }

    public LocalDate date(int column) {
      String text = cell(column);
      Optional<LocalDate> dayFirst = DateText.DAY_FIRST.parse(text);
      Optional<LocalDate> monthFirst = DateText.MONTH_FIRST.parse(text);
      if (dayFirst.equals(monthFirst)) {
        return dayFirst.orElseThrow(() -> mustBe(column, DateText.expectedInPlaceOf(text)));
      }
      Set<DateText> proven = spellings.dates(column);
      if (proven.size() > 1) {
        throw invalid(
            label(column) + " mixes day-first and month-first dates; write them as 2024-01-31");
      }
      if (proven.isEmpty() && dayFirst.isPresent() && monthFirst.isPresent()) {
        throw invalid(
            label(column)
                + ": "
                + CellText.quote(text)
                + " is ambiguous; write "
                + dayFirst.get()
                + " or "
                + monthFirst.get());
      }
      return (proven.contains(DateText.MONTH_FIRST) ? monthFirst : dayFirst)
          .orElseThrow(() -> mustBe(column, "a date in the same order as those above it"));
    }

    public InputException invalid(String cause) {
      return InputException.at(file, line(), cause);
    }

    private double parse(int column) {
      String text = cell(column);
      double point = NumberText.POINT.parse(text);
      boolean hasComma = text.indexOf(',') >= 0;
      if (!hasComma
          && (separator == Separator.COMMA || text.indexOf('.') < 0)
          && !Double.isNaN(point)) {
        return point;
      }
      double comma = NumberText.COMMA.parse(text);
      if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
        return Double.isNaN(point) ? comma : point;
      }
      Set<NumberText> proven = spellings.numbers(column);
      if (proven.isEmpty()) {
        proven = spellings.numbersAnywhere();
      }
      if (proven.size() == 1) {
        return proven.contains(NumberText.POINT) ? point : comma;
      }
      // Semicolons mostly go with decimal commas, where 1.234 is over a thousand.
      if (proven.isEmpty() && !hasComma && separator != Separator.SEMICOLON) {
        return point;
      }
      throw invalid(
          label(column)
              + ": "
              + CellText.quote(text)
              + " is ambiguous: it could be "
              + Numbers.format(point)
              + " or "
              + Numbers.format(comma)
              + "; use no thousands separators, and one decimal mark throughout");
    }

    private String cell(int column) {
      if (column >= width()) {
        throw invalid("expected at least " + (column + 1) + " cells but found " + width());
      }
      return record.cells().get(column);
    }

    private InputException mustBe(int column, String expected) {
      String found = isBlank(column) ? "but it is empty" : "not " + CellText.quote(cell(column));
      return invalid(label(column) + " must be " + expected + ", " + found);
    }

    private String label(int column) {
      boolean named = hasHeader() && !header().get(column).isEmpty();
      return "column " + (named ? CellText.quote(header().get(column)) : column + 1);
    }
  }
}
