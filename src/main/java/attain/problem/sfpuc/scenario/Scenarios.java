package attain.problem.sfpuc.scenario;

import attain.problem.Seeds;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Where a problem's realizations come from. Nothing is generated before a run asks for it. */
public final class Scenarios {
  public static final int BATCHES = 10;

  private static final Cache<Key, Ensemble> SYNTHETIC = new Cache<>();

  private static final Cache<Key, List<Ensemble>> CONFIRMING = new Cache<>();

  private enum Use {
    FRESH,
    FIXED,
    VERIFICATION,
    SNAPSHOTS
  }

  /** The part is the size of the snapshots' share of the realizations. */
  private record Key(Generator.Recipe recipe, Use use, int years, int size, int part) {
    Key(Generator.Recipe recipe, Use use, int years, int size) {
      this(recipe, use, years, size, 0);
    }
  }

  /** How many realizations of how many years the search and its verification use. */
  record Sampling(boolean fresh, int years, int size, int verificationSize, int snapshotSize) {
    int batchSize() {
      return Math.max(1, verificationSize / BATCHES);
    }

    double batchCost() {
      return (double) batchSize() / size;
    }
  }

  /**
   * Independent inputs.
   *
   * @param fronts a large ensemble, for merged fronts
   * @param snapshots a few of those realizations that stand for all
   * @param batches further ones, for confirming the study's front
   * @param batchCost in evaluations of a search
   */
  public record Verification(
      Scenarios fronts, Scenarios snapshots, IntFunction<Scenarios> batches, double batchCost) {}

  private final LongFunction<RealizationSample> samples;
  private final Optional<Generator.Recipe> recipe;
  private final Optional<Verification> verification;
  private final List<String> notes;

  private Scenarios(
      LongFunction<RealizationSample> samples,
      Optional<Generator.Recipe> recipe,
      Optional<Verification> verification,
      List<String> notes) {
    this.samples = samples;
    this.recipe = recipe;
    this.verification = verification;
    this.notes = notes;
  }

  /** Windows of the generator's record, verified on years that are not in it. */
  static Scenarios synthetic(Generator.Recipe recipe, Sampling sampling) {
    int years = sampling.years();
    Verification verification =
        new Verification(
            unseen(new Key(recipe, Use.VERIFICATION, years, sampling.verificationSize())),
            unseen(
                new Key(
                    recipe,
                    Use.SNAPSHOTS,
                    years,
                    Math.max(sampling.verificationSize(), sampling.snapshotSize()),
                    sampling.snapshotSize())),
            batch ->
                unseen(
                    recipe,
                    () ->
                        CONFIRMING
                            .get(
                                new Key(recipe, Use.VERIFICATION, years, sampling.batchSize()),
                                Scenarios::generateBatches)
                            .get(batch)),
            sampling.batchCost());
    LongFunction<RealizationSample> samples =
        sampling.fresh()
            ? seed ->
                RealizationSample.fresh(
                    shared(new Key(recipe, Use.FRESH, years, 0)), sampling.size(), seed)
            : seed ->
                RealizationSample.fixed(shared(new Key(recipe, Use.FIXED, years, sampling.size())));
    return new Scenarios(samples, Optional.of(recipe), Optional.of(verification), List.of());
  }

  private static Scenarios unseen(Key key) {
    return unseen(key.recipe(), () -> shared(key));
  }

  private static Scenarios unseen(Generator.Recipe recipe, Supplier<Ensemble> ensemble) {
    return new Scenarios(
        seed -> RealizationSample.fixed(ensemble.get()),
        Optional.of(recipe),
        Optional.empty(),
        List.of());
  }

  private static Ensemble shared(Key key) {
    return SYNTHETIC.get(key, Scenarios::generate);
  }

  private static Ensemble generate(Key key) {
    Generator generator = Generator.of(key.recipe());
    return switch (key.use()) {
      case FRESH -> Ensemble.pool(generator.record(), key.years());

      case FIXED -> Ensemble.spread(generator.record(), key.years(), key.size());
      case SNAPSHOTS ->
          shared(new Key(key.recipe(), Use.VERIFICATION, key.years(), key.size()))
              .representatives(key.part());
      case VERIFICATION -> generateUnseen(key, "verification");
    };
  }

  /** Side by side, since all workers wait for the first. */
  private static List<Ensemble> generateBatches(Key key) {
    return IntStream.range(0, BATCHES)
        .parallel()
        .mapToObj(batch -> generateUnseen(key, "confirmation " + batch))
        .toList();
  }

  private static Ensemble generateUnseen(Key key, String purpose) {
    long seed = Seeds.derive(key.recipe().seed(), purpose);
    Drivers unseen = Generator.of(key.recipe()).drivers(key.size() * (key.years() + 1), seed);
    return Ensemble.spread(unseen, key.years(), key.size());
  }

  /** Windows of the user's record. As there are no other years, verification covers it evenly. */
  static Scenarios recorded(Drivers record, Sampling sampling) {
    int years = sampling.years();
    Ensemble search =
        sampling.fresh()
            ? Ensemble.pool(record, years)
            : Ensemble.spread(record, years, sampling.size());
    return new Scenarios(
        seed ->
            sampling.fresh()
                ? RealizationSample.fresh(search, sampling.size(), seed)
                : RealizationSample.fixed(search),
        Optional.empty(),
        Optional.of(
            new Verification(
                given(Ensemble.spread(record, years, sampling.verificationSize())),
                given(
                    Ensemble.spread(
                            record,
                            years,
                            Math.max(sampling.verificationSize(), sampling.snapshotSize()))
                        .representatives(sampling.snapshotSize())),
                batch -> given(Ensemble.drawn(record, years, sampling.batchSize(), batch)),
                sampling.batchCost())),
        List.of(
            "Realizations are windows of a given record of "
                + record.size()
                + " years. Verification uses the same record, so it removes the luck of the draw"
                + " but not of the record."));
  }

  /** One ensemble for every evaluation, with nothing to verify it on. */
  static Scenarios given(Ensemble ensemble) {
    return new Scenarios(
        seed -> RealizationSample.fixed(ensemble), Optional.empty(), Optional.empty(), List.of());
  }

  /** The realizations of a run. Call {@link RealizationSample#next} before each evaluation. */
  public RealizationSample open(long seed) {
    return samples.apply(seed);
  }

  /** Empty when the user gave a record or an ensemble. */
  public Optional<Generator.Recipe> recipe() {
    return recipe;
  }

  public Optional<Verification> verification() {
    return verification;
  }

  public List<String> notes() {
    return notes;
  }
}
