package attain.algorithm.external;

import attain.algorithm.PosedProblem;
import attain.problem.process.Conversation;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;

/** The process of a user's algorithm, for the length of a run. */
interface AlgorithmProcess extends AutoCloseable {
  /** How to run one kind of algorithm. */
  interface Starter {
    AlgorithmProcess start(Map<String, Object> parameters, PosedProblem problem);

    /**
     * Finds out what the code is, which for Python means importing it.
     *
     * @throws attain.io.InputException if the code cannot take these parameters or this problem
     */
    ExternalAlgorithm.Code identify(Map<String, Object> parameters, PosedProblem problem);
  }

  /** See {@link Conversation#exchange}. */
  <T> T exchange(Conversation.Exchange<T> exchange);

  /** Within an exchange, the first line of its next request; empty if it has ended of itself. */
  Optional<String> nextRequest(InputStream lines) throws IOException;

  /** Ends its input, which asks it to exit. */
  @Override
  void close();
}
