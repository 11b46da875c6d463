package attain.run.progress;

import attain.algorithm.EvaluationIndex;
import attain.io.Disk;
import attain.problem.Batch;
import attain.problem.Evaluator;
import attain.problem.NumberedEvaluator;
import attain.problem.Reading;
import attain.study.Entry;
import attain.study.Fingerprints;
import attain.study.Json;
import attain.study.PlannedRun;
import attain.study.ProblemRecord;
import attain.study.RunNotes;
import attain.study.Study;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The results of one run's slow evaluations, so that a later attempt need not make them again.
 * Thread-safe. docs/reference/slow-models.md gives the format.
 *
 * <p>A result is found by its number and its variables, so a search that takes another path merely
 * finds nothing. Every attempt reads all earlier files and writes a new one, so no two processes
 * ever append to the same file.
 */
public final class Journal implements AutoCloseable {
  /** Evaluations are slow if they take this long on average. */
  private static final long SLOW_NANOS = 5_000_000;

  /** How many quick evaluations are kept in memory, in case the later ones prove slow. */
  private static final int MAX_UNWRITTEN = 200;

  private static final String RESULT = "result";
  private static final String NOTES = "notes";
  private static final String STORED = "stored";
  private static final String SUFFIX = ".txt";
  private static final double[] NO_VALUES = {};

  /** What a model has read and warned of, which a replayed evaluation would not tell again. */
  public interface ModelNotes {
    RunNotes modelNotes();

    void restore(RunNotes earlier);
  }

  /** The number is that of the evaluation, or of the replicate. */
  private record Key(long number, long hash) {}

  /** The values are the objectives and then the violations. */
  private record Result(Key key, long nanos, double[] values, Map<String, Object> outputs) {
    static Result parse(String text) throws JsonProcessingException {
      String[] words = StringUtils.split(StringUtils.substringBefore(text, '{'));
      return new Result(
          new Key(Long.parseLong(words[0]), Long.parseUnsignedLong(words[1], 16)),
          Long.parseLong(words[2]),
          Stream.of(words).skip(3).mapToDouble(Double::parseDouble).toArray(),
          text.contains("{")
              ? Json.MAPPER.readValue(
                  text.substring(text.indexOf('{')),
                  new TypeReference<LinkedHashMap<String, Object>>() {})
              : Map.of());
    }

    String line() {
      StringBuilder line =
          new StringBuilder(
              RESULT + " " + key.number() + " " + Long.toHexString(key.hash()) + " " + nanos);
      Arrays.stream(values).forEach(value -> line.append(' ').append(value));
      return line + (outputs.isEmpty() ? "" : " " + Json.compact(outputs));
    }
  }

  /** What one attempt left. */
  private static final class Attempt {
    final List<Result> results = new ArrayList<>();
    final List<String> storedRuns = new ArrayList<>();
    RunNotes notes = RunNotes.NONE;

    void add(String line) {
      String rest = StringUtils.substringAfter(line, ' ');
      try {
        switch (StringUtils.substringBefore(line, ' ')) {
          case RESULT -> results.add(Result.parse(rest));
          case NOTES -> notes = Json.MAPPER.readValue(rest, RunNotes.class);
          case STORED -> storedRuns.add(rest);
          default -> {}
        }
      } catch (JsonProcessingException e) {
        throw new IllegalStateException("a journal's line has a checksum but no meaning", e);
      }
    }
  }

  private final Path folder;
  private final JournalFile file;
  private final ModelNotes model;
  private final Map<Key, Result> earlier = new HashMap<>();
  private final List<Result> unwritten = new ArrayList<>();
  private RunNotes writtenNotes = RunNotes.NONE;
  private long count;
  private long totalNanos;
  private long replayed;
  private boolean written;
  private boolean closed;

  /**
   * Reads what earlier attempts left, and deletes what no longer holds.
   *
   * @param name the same for runs that may share their evaluations; safe in a path
   */
  Journal(Study study, String name, ModelNotes model) {
    this.model = model;
    folder = study.journals().resolve(name);

    file = new JournalFile(folder.resolve(UUID.randomUUID() + SUFFIX));
    Map<Path, Attempt> attempts = new TreeMap<>();
    File[] found = folder.toFile().listFiles((parent, each) -> each.endsWith(SUFFIX));
    for (File each : found == null ? new File[0] : found) {
      Attempt attempt = new Attempt();
      JournalFile.read(each.toPath(), attempt::add);
      attempts.put(each.toPath(), attempt);
    }
    // Whoever deletes a finished run wants the model to be asked again.
    boolean runDeleted =
        attempts.values().stream()
            .flatMap(attempt -> attempt.storedRuns.stream())
            .anyMatch(id -> !study.store().hasFile(id));
    attempts.forEach(
        (path, attempt) -> {
          if (runDeleted || !study.modelFiles().changedInputs(attempt.notes).isEmpty()) {
            Disk.remove(path);
          } else {
            model.restore(attempt.notes);
            attempt.results.forEach(result -> earlier.putIfAbsent(result.key(), result));
          }
        });
  }

  public static Journal ofSearch(Study study, PlannedRun run, ModelNotes model) {
    return new Journal(study, name(study, run), model);
  }

  public static Journal ofVerification(Study study, PlannedRun run, ModelNotes model) {
    return new Journal(
        study, name(study, run) + "-replicates" + study.verifications().settings(run), model);
  }

  /** For the work of the analysis on one problem's inputs, which the purpose names. */
  public static Journal ofAnalysis(
      Study study, ProblemRecord problem, String purpose, ModelNotes model) {
    return new Journal(
        study, Fingerprints.of(List.of(problem.key(), study.seed())) + "-" + purpose, model);
  }

  /** Whether an earlier attempt has left evaluations that a run's search may reuse. */
  public static boolean exists(Study study, PlannedRun run) {
    return Files.isDirectory(study.journals())
        && Files.exists(study.journals().resolve(name(study, run)));
  }

  /**
   * The same for runs that may take the same path. It leaves out what only decides how far they go
   * along it, or changes it only for some algorithms: the budget, the workers and a user's source.
   */
  private static String name(Study study, PlannedRun run) {
    Entry entry = run.entry();
    return Fingerprints.of(
        List.of(
            study.problemRecord(entry).orElseThrow().fingerprint(),
            run.randomSeed(study.seed()),
            entry.type(),
            entry.definition(),
            new TreeMap<>(run.parameters()),
            entry.scale(),
            entry.shift()));
  }

  /** An evaluator that answers from the journal where it can, and journals what it cannot. */
  public Evaluator around(Supplier<Evaluator> opener) {
    return new Journaled(opener);
  }

  public boolean has(int replicate, double[] variables) {
    return !earlier.isEmpty()
        && earlier.containsKey(new Key(replicate, EvaluationIndex.hash(variables)));
  }

  /**
   * A reading that it {@link #has}, if that is to be replayed, or else one that is made and
   * journalled.
   */
  public Reading reading(
      int replicate, double[] variables, boolean replay, Supplier<Reading> maker) {
    Result known = replay ? earlier.get(new Key(replicate, EvaluationIndex.hash(variables))) : null;
    if (known != null) {
      noteReplay(known);
      return new Reading(known.values(), known.outputs());
    }
    long start = System.nanoTime();
    Reading made = maker.get();
    record(
        replicate, variables, System.nanoTime() - start, made.values(), NO_VALUES, made.outputs());
    return made;
  }

  /** How many evaluations it has answered from earlier attempts. */
  public synchronized long replayed() {
    return replayed;
  }

  /** Whether a later attempt would find this one's evaluations. */
  public synchronized boolean isKept() {
    return count > 0 && totalNanos / count >= SLOW_NANOS;
  }

  /** Makes the lines so far safe from a power cut. */
  public synchronized void sync() {
    file.sync();
  }

  /** Notes that the run is finished and stored. */
  public synchronized void stored(PlannedRun run) {
    if (isKept()) {
      write(List.of(STORED + " " + run.id()));
    }
    finished();
  }

  /** Notes that the work is done. */
  public synchronized void finished() {
    if (!isKept() && (written || !earlier.isEmpty())) {
      // Only the first evaluations were slow, as while Java compiles.
      written = false;
      file.close();
      FileUtils.deleteQuietly(folder.toFile());
      var unused = folder.resolveSibling("").toFile().delete();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    file.close();
  }

  private synchronized void noteReplay(Result result) {
    replayed++;
    count++;
    totalNanos += result.nanos();
  }

  private synchronized void record(
      long number,
      double[] variables,
      long nanos,
      double[] objectives,
      double[] violations,
      Map<String, Object> outputs) {
    // A model may answer an interrupt with NaN, or with half a result.
    if (Thread.currentThread().isInterrupted()) {
      return;
    }
    count++;
    totalNanos += nanos;
    boolean slow = totalNanos >= SLOW_NANOS * count;
    if (closed || !(slow || unwritten.size() < MAX_UNWRITTEN)) {
      return;
    }
    Key key = new Key(number, EvaluationIndex.hash(variables));
    unwritten.add(new Result(key, nanos, ArrayUtils.addAll(objectives, violations), outputs));
    if (slow) {
      write(unwritten.stream().map(Result::line).toList());
      unwritten.clear();
    }
  }

  /** The notes go first, so that no result is ever found without the files that it depends on. */
  private void write(List<String> lines) {
    RunNotes notes = model.modelNotes();
    if (!notes.equals(writtenNotes)) {
      file.append(List.of(NOTES + " " + Json.compact(notes)));
      writtenNotes = notes;
    }
    file.append(lines);
    written = true;
  }

  private final class Journaled extends NumberedEvaluator {
    private final Supplier<Evaluator> opener;

    /** A model that starts slowly is not started for as long as the journal answers. */
    private @Nullable Evaluator opened;

    private Batch expected = Batch.NONE;

    Journaled(Supplier<Evaluator> opener) {
      this.opener = opener;
      opened = earlier.isEmpty() ? opener.get() : null;
    }

    @Override
    public void evaluate(
        long number, double[] variables, double[] objectives, double[] violations) {
      Result known =
          earlier.isEmpty() ? null : earlier.get(new Key(number, EvaluationIndex.hash(variables)));
      if (known != null) {
        System.arraycopy(known.values(), 0, objectives, 0, objectives.length);
        System.arraycopy(known.values(), objectives.length, violations, 0, violations.length);
        noteReplay(known);
        return;
      }
      if (opened == null) {
        opened = opener.get();
        expected.announceTo(opened);
      }
      long start = System.nanoTime();
      opened.evaluate(number, variables, objectives, violations);
      record(number, variables, System.nanoTime() - start, objectives, violations, Map.of());
    }

    /** A batch that is partly known is evaluated whole, so that its noise stays the same. */
    @Override
    public void expect(Batch batch) {
      expected = batch;
      if (opened != null) {
        batch.announceTo(opened);
      }
    }

    @Override
    public void close() {
      if (opened != null) {
        opened.close();
      }
    }
  }
}
