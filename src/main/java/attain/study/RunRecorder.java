package attain.study;

import attain.algorithm.Candidate;
import attain.algorithm.Snapshot;
import attain.io.CsvWriter;
import attain.problem.Encoding;
import attain.problem.Objective;
import attain.problem.Signature;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Collects a run's snapshots, keeping each point once, and writes them as a run file. */
public final class RunRecorder implements Consumer<Snapshot> {
  private static final int VERIFIED_LEVEL = 4;
  private static final int MAX_VARIABLE_CELLS = 20_000_000;
  private static final double STEPS_PER_EPSILON = 1_000;

  /** Beyond this, a double has no digits to spare. */
  private static final double MAX_WHOLE = 1e15;

  private final List<Objective> objectives;
  private final List<String> variables;
  private final List<SnapshotInfo> snapshots = new ArrayList<>();
  private final List<Stay> stays = new ArrayList<>();
  private Map<Integer, Stay> present = new HashMap<>();
  private List<Candidate> latestFront = List.of();
  private @Nullable ArchiveInfo archive;
  private final double[] unrecorded;
  private boolean allVariables;

  /** The unbroken stretch of snapshots that one point lives through. */
  private static final class Stay {
    final int evaluation;
    final double[] objectives;
    final double[] variables;
    final int first;
    int last;

    Stay(Candidate candidate, double[] variables, int first) {
      this.variables = variables;
      this.evaluation = candidate.evaluation();
      this.objectives = candidate.objectives();
      this.first = first;
      this.last = first;
    }
  }

  /** Keeps the variables of the final set only. */
  public RunRecorder(List<Objective> objectives, List<String> variables) {
    this(objectives, variables, false);
  }

  /** Keeps those of every point if asked, until they are too many. */
  public RunRecorder(List<Objective> objectives, List<String> variables, boolean allVariables) {
    this.objectives = objectives;
    this.variables = variables;
    this.allVariables = allVariables;
    unrecorded = new double[variables.size()];
    Arrays.fill(unrecorded, Double.NaN);
  }

  /** For a run of a problem. */
  public static RunRecorder of(Signature signature, boolean allVariables) {
    return new RunRecorder(
        signature.objectives(), Encoding.storedNames(signature.variables()), allVariables);
  }

  public boolean hasAllVariables() {
    return allVariables;
  }

  /** Takes the next snapshot. Candidates with the same evaluation number are the same point. */
  @Override
  public void accept(Snapshot snapshot) {
    Map<Integer, Stay> next = new HashMap<>(snapshot.front().size() * 2);
    List<Candidate> front = new ArrayList<>(snapshot.front().size());
    for (Candidate candidate : snapshot.front()) {
      if (next.containsKey(candidate.evaluation())) {
        continue;
      }
      Stay stay = present.get(candidate.evaluation());
      if (stay == null) {
        allVariables &= (long) stays.size() * variables.size() < MAX_VARIABLE_CELLS;
        stay =
            new Stay(
                candidate, allVariables ? candidate.variables() : unrecorded, snapshot.label());
        stays.add(stay);
      }
      stay.last = snapshot.label();
      next.put(candidate.evaluation(), stay);
      front.add(candidate);
    }
    present = next;
    latestFront = front;
    snapshots.add(
        new SnapshotInfo(
            snapshot.label(), snapshot.evaluations(), snapshot.failures(), snapshot.state()));
  }

  /**
   * Ends the record of a passive archive.
   *
   * @param searched its final members as the search scored them; none unless the snapshots are
   *     verified
   */
  public void finishArchive(ArchiveInfo info, List<Candidate> searched) {
    archive = info;
    searched.forEach(member -> stays.add(new Stay(member, unrecorded, RunHeader.SEARCHED_LABEL)));
  }

  /** How many rows the file would have. */
  public int points() {
    return stays.size();
  }

  /** How many points the latest snapshot has. */
  public int finalPoints() {
    return latestFront.size();
  }

  /** How many long numbers a file of so many points holds, some of them being the final set. */
  public double cells(double points, double finalPoints) {
    return points * objectives.size() + (allVariables ? points : finalPoints) * variables.size();
  }

  /** Writes gzipped CSV, whose own checksum covers every byte. */
  public void writeTo(OutputStream out, String runId) throws IOException {
    // Digits barely compress, unless they are rounded. Passing over short matches then saves a
    // sixth.
    boolean rounded = isVerified();
    GZIPOutputStream gzip =
        new GZIPOutputStream(out, 1 << 16) {
          {
            def.setLevel(rounded ? VERIFIED_LEVEL : Deflater.BEST_SPEED);
            def.setStrategy(rounded ? Deflater.FILTERED : Deflater.DEFAULT_STRATEGY);
          }
        };
    writeText(gzip, runId);
  }

  private void writeText(OutputStream out, String runId) throws IOException {
    StringBuilder rows = new StringBuilder("# " + Json.compact(header(runId)) + "\n");
    try (Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
      CsvWriter csv = new CsvWriter(rows, columns());
      for (Candidate member : latestFront) {
        write(
            csv,
            Objects.requireNonNull(present.get(member.evaluation())),
            member.objectives(),
            member.variables());
        drain(rows, text);
      }

      double[] factors = objectives.stream().mapToDouble(RunRecorder::roundingFactor).toArray();
      for (Stay stay : stays) {
        if (stay != present.get(stay.evaluation)) {
          write(
              csv,
              stay,
              isVerified() ? rounded(stay.objectives, factors) : stay.objectives,
              allVariables ? stay.variables : unrecorded);
          drain(rows, text);
        }
      }
      drain(rows, text);
    }
  }

  private static void write(CsvWriter csv, Stay stay, double[] values, double[] variables) {
    csv.row(stay.evaluation, stay.first, stay.last, values, variables);
  }

  /** The power of ten that turns a thousandth of an objective's epsilon into a whole number. */
  private static double roundingFactor(Objective objective) {
    return StrictMath.pow(
        10, Math.max(0, Math.ceil(StrictMath.log10(STEPS_PER_EPSILON / objective.epsilon()))));
  }

  /**
   * The last digits of a noisy value mean nothing, and would be half of a verified archive's bytes.
   */
  private static double[] rounded(double[] values, double[] factors) {
    double[] rounded = new double[values.length];
    Arrays.setAll(
        rounded,
        k ->
            Math.abs(values[k] * factors[k]) < MAX_WHOLE
                ? Math.rint(values[k] * factors[k]) / factors[k]
                : values[k]);
    return rounded;
  }

  /** A writer takes a lock for each cell, so whole rows are gathered first. */
  private static void drain(StringBuilder rows, Writer text) throws IOException {
    text.append(rows);
    rows.setLength(0);
  }

  private boolean isVerified() {
    return archive != null && archive.verified() != VerifiedSnapshots.NONE;
  }

  private RunHeader header(String runId) {
    return new RunHeader(
        runId,
        objectives.stream().map(Objective::name).toList(),
        objectives.stream().filter(Objective::optimized).map(Objective::name).toList(),
        variables.size(),
        stays.size(),
        latestFront.size(),
        snapshots,
        archive);
  }

  private List<String> columns() {
    List<String> columns = new ArrayList<>(RunHeader.LEADING_COLUMNS);
    objectives.forEach(objective -> columns.add(objective.name()));
    columns.addAll(variables);
    return columns;
  }
}
