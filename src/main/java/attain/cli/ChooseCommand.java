package attain.cli;

import attain.analysis.policy.Choice;
import attain.analysis.policy.Front;
import attain.analysis.policy.FrontFile;
import attain.analysis.policy.Subset;
import attain.io.CsvWriter;
import attain.io.Given;
import attain.io.InputException;
import attain.problem.exhibit.DataTable;
import attain.report.exhibit.ChoicePage;
import attain.study.Bound;
import attain.text.NoticeKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "choose", description = "Brush a front with bounds, and pick a policy by TOPSIS.")
final class ChooseCommand implements Runnable {
  private static final double MAX_WEIGHT = 1e9;

  @Mixin Console console = new Console();
  @Mixin FrontArguments frontArguments = new FrontArguments();

  @Option(
      names = "--where",
      paramLabel = "BOUND",
      description =
          "Keep only solutions within a bound, such as 'debt_q95<=16.5' or tech=lfp. May be repeated.")
  List<String> bounds = new ArrayList<>();

  @Option(
      names = "--weight",
      paramLabel = "OBJECTIVE=W",
      description = "An objective's weight (default 1). May be repeated.")
  List<String> weights = new ArrayList<>();

  @Option(names = "--top", paramLabel = "N", description = "Print the N best (default 1).")
  @Nullable Integer top;

  @Option(
      names = "--subsets",
      description =
          "Print the non-dominated solutions of every smaller group of objectives instead.")
  boolean subsets;

  @Option(
      names = "--signs",
      paramLabel = "HOW",
      description = "natural, or minimized if the file negates its maximized objectives.")
  FrontFile.@Nullable Signs signs;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write a page, figures and tables.")
  @Nullable Path folder;

  @Override
  public void run() {
    if (top != null && top < 1) {
      throw new InputException("--top must be at least 1, not " + top);
    }
    FrontArguments.Solutions solutions = frontArguments.resolve();
    frontArguments.problemArguments().requireEffect("choose", solutions::isReadAlike);
    Front front =
        solutions
            .reader()
            .read(frontArguments.read(solutions, console), Optional.ofNullable(signs));
    solutions.notes().forEach(console::note);
    front.notes().forEach(console::note);
    Choice choice =
        Choice.of(
            front,
            bounds.stream()
                .map(
                    text ->
                        Bound.parse(
                            text,
                            front.columns(Double.class),
                            front.columns(String.class),
                            "--where"))
                .toList(),
            weights(front));
    List<Subset> groups =
        subsets || (folder != null && Subset.canList(front)) ? Subset.all(choice) : List.of();
    if (folder != null) {
      console.note(
          "Wrote "
              + ChoicePage.of(choice, groups, solutions.notes())
                  .write(folder, List.of(solutions.file())));
    }
    if (subsets && top != null) {
      console.warn(
          NoticeKind.NO_EFFECT.of(
              "--top", " with --subsets, which lists every non-dominated solution"));
    }
    if (subsets && folder == null && !weights.isEmpty()) {
      console.warn(NoticeKind.NO_EFFECT.of("--weight", " with --subsets, which ranks nothing"));
    }
    if (!bounds.isEmpty()) {
      console.note(
          "Within the bounds: "
              + choice.ranking().size()
              + " of "
              + front.solutions().size()
              + " solutions.");
    }
    DataTable table = subsets ? Subset.table(front, groups) : choice.table(top == null ? 1 : top);
    table.rows().forEach(new CsvWriter(console.out(), table.columns())::row);
  }

  private Map<String, Double> weights(Front front) {
    Map<String, Double> byName = new HashMap<>();
    for (String assignment : weights) {
      int equals = assignment.lastIndexOf('=');
      if (equals < 0) {
        throw new InputException("--weight " + assignment + ": write it as OBJECTIVE=WEIGHT");
      }
      String name =
          Given.direct(assignment.substring(0, equals).strip(), "--weight")
              .choice("objective", front.objectiveNames());
      double weight =
          Given.direct(assignment.substring(equals + 1), "--weight").number(name, 0, MAX_WEIGHT);
      if (byName.put(name, weight) != null) {
        throw new InputException("--weight: " + name + " is given twice");
      }
    }
    return byName;
  }
}
