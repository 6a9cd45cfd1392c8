package org.harken.cli;

import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.harken.api.HarkenException;
import org.harken.api.SettingException;
import picocli.CommandLine;

/**
 * What went wrong, as the user is told it.
 *
 * @param message one line
 * @param status the exit status
 */
record Failure(String message, int status) {
  static final int BAD_INPUT = 1;
  static final int WRONG_CALL = 2;

  static Failure of(Throwable thrown) {
    Throwable cause = thrown.getCause();
    if (cause != null && onlyCarries(thrown)) {
      return of(cause);
    }
    if (thrown instanceof CommandLine.ParameterException call) {
      return new Failure(explain(call), WRONG_CALL);
    }
    if (thrown instanceof HarkenException) {
      return new Failure(
          String.valueOf(thrown.getMessage()),
          thrown instanceof SettingException ? WRONG_CALL : BAD_INPUT);
    }
    if (thrown instanceof OutOfMemoryError) {
      return new Failure(
          "out of memory with %d MB of heap; allow more with JAVA_OPTS=-Xmx4g, or use fewer --threads"
              .formatted(Runtime.getRuntime().maxMemory() >> 20),
          BAD_INPUT);
    }
    return new Failure("unexpected " + thrown + "; --debug shows where", BAD_INPUT);
  }

  private static boolean onlyCarries(Throwable thrown) {
    return thrown instanceof CommandLine.ExecutionException
        || thrown instanceof ExecutionException
        || thrown instanceof CompletionException;
  }

  private static String explain(CommandLine.ParameterException call) {
    List<String> similar =
        call instanceof CommandLine.UnmatchedArgumentException unmatched
            ? unmatched.getSuggestions()
            : List.of();
    String guess = similar.isEmpty() ? "" : " (did you mean " + similar.get(0) + "?)";
    return "%s%s; see '%s --help'"
        .formatted(
            call.getMessage(), guess, call.getCommandLine().getCommandSpec().qualifiedName());
  }
}
