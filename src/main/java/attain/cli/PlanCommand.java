package attain.cli;

import attain.design.Plan;
import attain.design.Sizes;
import attain.design.suite.SuitePlan;
import attain.run.CostEstimate;
import attain.run.RunCost;
import attain.run.RunSpec;
import attain.run.Turns;
import attain.study.Inventory;
import attain.study.PlannedRun;
import attain.study.Shard;
import attain.study.Study;
import attain.text.Quantities;
import attain.workflow.CurrentModel;
import attain.workflow.Observer;
import attain.workflow.Workflow;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "plan",
    description = "Check an experiment, and estimate its time and disk from a short timing.")
final class PlanCommand implements Runnable {
  @Mixin Console console = new Console();
  @Mixin StudyArguments arguments = new StudyArguments();
  @Mixin ThreadsOption threads = new ThreadsOption();

  /** The runs of an algorithm, or in a suite those of a problem. */
  private record Row(int runs, int due, RunCost cost) {
    Row plus(Row other) {
      return new Row(runs + other.runs, due + other.due, cost.plus(other.cost));
    }
  }

  @Override
  public void run() {
    Workflow workflow = threads.workflow(console);
    SuitePlan plan = arguments.checked(workflow, true);
    boolean single = plan.suite().isSingle();
    console.note(arguments.file + " is valid.");
    Map<String, Row> rows = new LinkedHashMap<>();
    try (Observer.Stage stage = workflow.observer().begin("Timing", plan.plans().size())) {
      plan.plans()
          .forEach(
              (label, own) -> {
                byAlgorithm(own)
                    .forEach(
                        (algorithm, row) -> rows.merge(single ? algorithm : label, row, Row::plus));
                stage.advance(1);
              });
    }
    Row total = rows.values().stream().reduce(Row::plus).orElseThrow();
    TextTable table =
        TextTable.ofNumbers(
            single ? "algorithm" : "problem", "evaluations", "runs", "to do", "core time", "disk");
    rows.forEach(
        (name, row) ->
            add(
                table,
                name,
                plan.plan(single ? "" : name).experiment().sizes().budget().evaluations(),
                row));
    add(table, "all", "", total);
    PrintWriter out = console.out();
    table.print(out);
    out.println();
    Sizes sizes = plan.suite().widest();
    if (plan.plans().values().stream()
        .allMatch(own -> own.experiment().sizes().budget().equals(sizes.budget()))) {
      out.println(
          "Each run: %s, %s."
              .formatted(
                  Quantities.count(sizes.budget().evaluations(), "evaluation"),
                  Quantities.count(sizes.budget().labels().length, "snapshot")));
    }
    boolean inTurn = plan.plans().values().stream().anyMatch(own -> Turns.areRequired(own.study()));
    int atOnce = inTurn ? 1 : sizes.runsAtOnce(threads.count());
    out.println(
        "Still to run: about %s on %s%s, and %s in %s."
            .formatted(
                Quantities.duration(
                    total.cost().seconds()
                        / (inTurn ? 1 : sizes.workers())
                        / Math.max(1, Math.min(atOnce, total.due()))),
                Quantities.count(threads.count(), "thread"),
                sizes.workers() > 1
                    ? " (%s of %s workers at a time)"
                        .formatted(Quantities.count(atOnce, "run"), sizes.workers())
                    : "",
                Quantities.bytes(total.cost().bytes()),
                plan.folder()));
    if (total.cost().verifyingSeconds() > 0) {
      out.println(
          "Of the core time, "
              + Quantities.duration(total.cost().verifyingSeconds())
              + " is for verifying and confirming solutions on independent inputs (verify in [analysis]).");
    }
  }

  private Map<String, Row> byAlgorithm(Plan plan) {
    Study study = plan.study();
    List<PlannedRun> planned = Shard.WHOLE.of(study);
    CurrentModel model = new CurrentModel(study, plan, console::note);
    List<RunSpec> due =
        plan.specs(
            Stream.concat(
                    Inventory.of(study, planned, threads.count()).due().stream(),
                    model.stale(planned).stream())
                .distinct()
                .toList());
    if (!due.isEmpty()) {
      model.requireIndependentRows();
      model.prepareCopies(true);
    }
    CostEstimate estimate =
        CostEstimate.measure(
            study,
            due,
            Math.min(
                Turns.areRequired(study) ? 1 : threads.count(),
                Runtime.getRuntime().availableProcessors()));
    Map<String, Row> rows = new LinkedHashMap<>();
    study.manifest().labels().forEach(label -> rows.put(label, new Row(0, 0, RunCost.NONE)));
    planned.forEach(run -> rows.merge(run.algorithm(), new Row(1, 0, RunCost.NONE), Row::plus));
    due.forEach(
        spec -> rows.merge(spec.run().algorithm(), new Row(0, 1, estimate.of(spec)), Row::plus));
    return rows;
  }

  private static void add(TextTable table, String name, Object evaluations, Row row) {
    table.add(
        name,
        evaluations,
        row.runs(),
        row.due(),
        Quantities.duration(row.cost().seconds()),
        Quantities.bytes(row.cost().bytes()));
  }
}
