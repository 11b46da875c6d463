package attain.algorithm.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import attain.algorithm.AlgorithmException;
import attain.algorithm.Candidate;
import attain.algorithm.CandidateHolder;
import attain.algorithm.Individual;
import attain.algorithm.PassiveArchive;
import attain.algorithm.PosedProblem;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.PRNG;

/** Serves a user's algorithm its evaluations. Each step is one request for them. */
final class ExternalOptimizer implements CandidateHolder, AutoCloseable {
  private final PosedProblem problem;
  private final AlgorithmProcess.Starter starter;
  private final Map<String, Object> parameters;
  private final AlgorithmProtocol protocol;

  /** The result of an algorithm that has not yet said what it holds. */
  private final PassiveArchive archive;

  private @Nullable List<Candidate> held;
  private @Nullable AlgorithmProcess process;
  private String reply = "";
  private boolean ended;

  ExternalOptimizer(
      PosedProblem problem, AlgorithmProcess.Starter starter, Map<String, Object> parameters) {
    this.problem = problem;
    this.starter = starter;
    this.parameters = parameters;
    protocol = new AlgorithmProtocol(problem);
    archive = new PassiveArchive(problem.signature());
    problem.keepIndex();
  }

  @Override
  public void step() {
    AlgorithmProcess running = process == null ? start() : process;
    while (!ended) {
      Optional<AlgorithmProtocol.Request> request = replyAndAwait(running);
      if (request.isEmpty()) {
        ended = true;
      } else if (request.get().hold()) {
        hold(request.get().solutions());
      } else if (!request.get().solutions().isEmpty()) {
        evaluate(request.get().solutions());
        reply = AlgorithmProtocol.answers(request.get().solutions());
        return;
      }
    }
    if (problem.evaluations() == problem.initialCount()) {
      throw new AlgorithmException("the algorithm ended without asking for any evaluation");
    }
  }

  @Override
  public List<Candidate> feasibleMembers() {
    return held == null ? archive.members() : held;
  }

  @Override
  public void close() {
    if (process != null) {
      process.close();
    }
  }

  private AlgorithmProcess start() {
    // R and NumPy refuse a seed of more than 31 or 32 bits.
    int seed = PRNG.nextInt(Integer.MAX_VALUE);
    List<Individual> initial =
        Stream.generate(problem::newSolution).limit(problem.initialCount()).toList();
    evaluate(initial);
    reply = protocol.greeting(seed, parameters, initial);
    process = starter.start(parameters, problem);
    return process;
  }

  private Optional<AlgorithmProtocol.Request> replyAndAwait(AlgorithmProcess running) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    return running.exchange(
        (out, lines) -> {
          sendReply(out);
          Optional<String> first = running.nextRequest(lines);
          return first.isEmpty()
              ? Optional.empty()
              : Optional.of(protocol.read(first.get(), lines));
        });
  }

  private void sendReply(OutputStream out) {
    try {
      out.write(reply.getBytes(UTF_8));
      out.flush();
    } catch (IOException gone) {
      // Its last words, or its exit status, tell whether it ended or failed.
    }
    reply = "";
  }

  private void evaluate(List<Individual> solutions) {
    solutions.forEach(problem::start);
    for (Individual solution : solutions) {
      problem.finish(solution);
      Candidate feasible = solution.feasibleCandidate();
      if (feasible != null && held == null) {
        archive.offer(feasible);
      }
    }
  }

  private void hold(List<Individual> population) {
    List<Candidate> feasible = new ArrayList<>();
    for (Individual member : population) {
      Candidate candidate =
          problem.recall(
              member,
              "the algorithm holds a solution that it has not evaluated, or has changed since");
      if (candidate != null) {
        feasible.add(candidate);
      }
    }
    held = feasible;
  }
}
