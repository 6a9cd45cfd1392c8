package org.harken.cli;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code harken} command. */
@Command(
    name = "harken",
    description = "Finds one chosen sound in a two-ear recording.",
    synopsisSubcommandLabel = "COMMAND",
    footer = "%nTry 'harken demo', or 'harken COMMAND --help'.")
public final class Main {
  /** The subcommands, in the order of the help. A constructor may ask for the {@link Terminal}. */
  private static final List<Class<?>> COMMANDS =
      List.of(
          DemoCommand.class,
          LocateCommand.class,
          TrackCommand.class,
          DiariseCommand.class,
          EnrolCommand.class,
          CalibrateCommand.class,
          TrainCommand.class,
          SimulateCommand.class,
          RenderCommand.class,
          EvaluateCommand.class,
          FeaturesCommand.class,
          PluginsCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 1000,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      order = 999,
      description = "Show the stack trace of a failure.")
  boolean debug;

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    System.setProperty("java.awt.headless", "true");
    System.exit(run(ProcessStreams.terminal(), args));
  }

  /** Returns 0, 1 if an input failed, or 2 for a wrong call. */
  static int run(Terminal terminal, String... args) {
    try {
      int status = execute(terminal, args);
      terminal.finish();
      return status;
    } catch (RuntimeException | OutOfMemoryError e) {
      terminal.out().flush();
      return terminal.report(e);
    }
  }

  private static int execute(Terminal terminal, String[] args) {
    Main main = new Main();
    CommandLine line = parser(main, terminal, args);
    CommandLine.ParseResult call = line.parseArgs(args);
    terminal.showTraces(main.debug);
    if (CommandLine.printHelpIfRequested(call)) {
      return 0;
    }
    if (!call.hasSubcommand()) {
      line.usage(terminal.err());
      return Failure.WRONG_CALL;
    }
    return line.getExecutionStrategy().execute(call);
  }

  private static CommandLine parser(Main main, Terminal terminal, String[] args) {
    CommandLine line = new CommandLine(main, new WithTerminal(terminal));
    needed(args).forEach(line::addSubcommand);
    line.getCommandSpec().version(version());
    line.getSubcommands()
        .values()
        .forEach(
            command ->
                command
                    .getCommandSpec()
                    .usageMessage()
                    .sortOptions(false)
                    .abbreviateSynopsis(true)
                    .longOptionsMaxWidth(26));
    return line.setOut(terminal.out())
        .setErr(terminal.err())
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(
                terminal.outIsScreen() ? CommandLine.Help.Ansi.AUTO : CommandLine.Help.Ansi.OFF))
        .setUsageHelpWidth(100)
        .setCaseInsensitiveEnumValuesAllowed(true)
        // A recording's name may start with @.
        .setExpandAtFiles(false);
  }

  static String version() {
    return "harken "
        + Objects.requireNonNullElse(
            Main.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  /** Reading a command's options takes time, so the commands that were not called are left out. */
  private static List<Class<?>> needed(String[] args) {
    List<Class<?>> called =
        COMMANDS.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    return called.isEmpty() ? COMMANDS : called;
  }

  /** Makes commands and their mixins, and hands the terminal to a constructor that takes it. */
  private record WithTerminal(Terminal terminal) implements CommandLine.IFactory {
    @Override
    public <K> K create(Class<K> type) throws Exception {
      try {
        return type.getDeclaredConstructor(Terminal.class).newInstance(terminal);
      } catch (NoSuchMethodException e) {
        return CommandLine.defaultFactory().create(type);
      }
    }
  }
}
