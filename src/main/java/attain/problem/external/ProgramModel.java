package attain.problem.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import attain.problem.ModelObserver;
import attain.problem.Signature;
import attain.problem.VariableCells;
import attain.problem.process.Command;
import attain.problem.process.Conversation;
import attain.problem.process.ProgramException;
import attain.problem.process.Timeouts;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** One copy of the user's program. */
final class ProgramModel implements Model {
  private static final String SEED_VARIABLE = "ATTAIN_SEED";
  private static final Conversation.Wording WORDING =
      new Conversation.Wording("the program", " (does it end each line and flush?)", 3);

  /**
   * How to run a program.
   *
   * @param sendSeed whether each request ends with the evaluation's seed
   */
  record Program(Command command, Timeouts timeouts, boolean sendSeed, Signature signature) {}

  private final Program program;
  private final Conversation conversation;
  private boolean answered;

  ProgramModel(Program program, int seed, ModelObserver observer) {
    this.program = program;
    conversation =
        new Conversation(
            program.command(),
            Map.of(SEED_VARIABLE, Integer.toString(seed)),
            program.timeouts(),
            WORDING,
            observer);
  }

  @Override
  public void evaluate(int seed, double[] variables, double[] values) {
    List<Object> cells = VariableCells.row(program.signature().variables(), variables);
    if (program.sendSeed()) {
      cells.add(seed);
    }
    String request = LineProtocol.request(cells);
    answered =
        conversation.exchange(
            (requests, answers) -> {
              send(request, requests, answers);
              LineProtocol.readAnswer(
                  Conversation.readLine(answers), program.signature().objectives().size(), values);
              return true;
            });
  }

  @Override
  public void close() {
    conversation.close();
  }

  private void send(String request, OutputStream requests, InputStream answers) throws IOException {
    // An extra line of numbers would pair every later answer with the wrong solution.
    if (answered && answers.available() > 0) {
      throw new ProgramException(
          "the program printed a second line for one solution: "
              + ProgramException.quote(Conversation.readLine(answers)));
    }
    try {
      requests.write(request.getBytes(UTF_8));
      requests.flush();
    } catch (IOException e) {
      // A program that has gone may have said why.
      if (answers.available() == 0) {
        throw e;
      }
    }
  }
}
