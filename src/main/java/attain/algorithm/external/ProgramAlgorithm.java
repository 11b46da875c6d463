package attain.algorithm.external;

import attain.algorithm.PosedProblem;
import attain.io.Given;
import attain.problem.process.Command;
import attain.problem.process.Conversation;
import attain.problem.process.Timeouts;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;

/**
 * A program that speaks the line protocol itself.
 *
 * @param typed as the experiment file gives it
 * @param located the same with the program's full path
 */
record ProgramAlgorithm(Command typed, Command located, Timeouts timeouts)
    implements AlgorithmProcess.Starter {
  private static final Conversation.Wording WORDING =
      new Conversation.Wording("the algorithm", " (does it end each line and flush?)", 3);

  static ProgramAlgorithm of(Given command, Timeouts timeouts) {
    Command typed = Command.of(command, command.folder().toAbsolutePath());
    return new ProgramAlgorithm(
        typed, typed.located().orElseThrow(() -> command.invalid(typed.whyNotFound())), timeouts);
  }

  @Override
  public ExternalAlgorithm.Code identify(Map<String, Object> parameters, PosedProblem problem) {
    return new ExternalAlgorithm.Code(typed.words(), typed.modelFiles());
  }

  @Override
  public AlgorithmProcess start(Map<String, Object> parameters, PosedProblem problem) {
    Conversation conversation =
        new Conversation(located, Map.of(), timeouts, WORDING, problem.observer());
    return new AlgorithmProcess() {
      @Override
      public <T> T exchange(Conversation.Exchange<T> exchange) {
        return conversation.exchange(exchange);
      }

      @Override
      public Optional<String> nextRequest(InputStream lines) throws IOException {
        try {
          return Optional.of(Conversation.readLine(lines));
        } catch (EOFException e) {
          if (conversation.exitsWithSuccess()) {
            return Optional.empty();
          }
          throw e;
        }
      }

      @Override
      public void close() {
        conversation.close();
      }
    };
  }
}
