package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.Source;
import org.harken.Tracker;
import org.harken.api.Ears;
import org.harken.api.SettingException;
import org.harken.cli.input.CaptureDevice;
import org.harken.cli.input.HeadMotion;
import org.harken.cli.input.Recording;
import org.harken.cli.live.LiveServer;
import org.harken.cli.live.Pace;
import org.harken.cli.print.Compass;
import org.harken.cli.print.Fields;
import org.harken.cli.print.Format;
import org.harken.cli.print.Line;
import org.harken.cli.print.OscSender;
import org.harken.cli.print.RttmTurns;
import org.harken.cli.print.Screen;
import org.harken.cli.print.StepOutput;
import org.harken.io.audio.EarInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code harken track}. */
@Command(
    name = "track",
    description = "Follow the target in a file or a live stream, with an answer every 100 ms.")
final class TrackCommand implements Runnable {
  private static final double REHEARSED_SECONDS = 0.3;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "A two-ear recording, or - for standard input. With --join, its parts.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text, json, csv, dcase, dcase-xyz, dcase-2024, audacity, or rttm, which implies --all.")
  private Format format = Format.TEXT;

  @Option(
      names = "--device",
      paramLabel = "NUMBER-or-NAME",
      description = "Listen to a capture device, at --rate or else 48000 Hz.")
  private @Nullable String device;

  @Option(names = "--list-devices", description = "List the capture devices.")
  private boolean listDevices;

  @Option(
      names = "--osc",
      paramLabel = "HOST:PORT",
      description = "Also send each azimuth as ADM-OSC.")
  private @Nullable String osc;

  @Option(
      names = "--serve",
      paramLabel = "PORT",
      description =
          "Also show a live page at http://127.0.0.1:PORT/; 0 takes a free port. A file plays at its own speed.")
  private @Nullable Integer port;

  @Option(
      names = "--follow",
      paramLabel = "WHOM",
      description =
          "Whom the one answer follows: first, who spoke first until they stop (the default), or newest, who began last.")
  private @Nullable String follow;

  @Option(
      names = "--extract",
      paramLabel = "OUT.wav",
      description =
          "Write the followed source's sound as it comes; - sends it to standard output in place of the answers. With --all, OUT-1.wav and so on.")
  private @Nullable Path extract;

  @Mixin private final RttmOptions rttm = new RttmOptions();
  @Mixin private final ListeningOptions listening = new ListeningOptions();
  @Mixin private final InputOptions input;
  @Mixin private final PipelineOptions pipeline;

  TrackCommand(Terminal terminal) {
    this.terminal = terminal;
    input = new InputOptions(terminal);
    pipeline = new PipelineOptions(terminal);
  }

  @Override
  public void run() {
    if (listDevices) {
      printDevices();
      return;
    }
    if (device != null && !paths.isEmpty()) {
      throw new SettingException("give a file or --device, not both");
    }
    rttm.requireFits(format);
    Recording recording = device == null ? input.recording(paths) : input.capture(device);
    boolean all = listening.all() || format == Format.RTTM;
    if (soundsOnly() && (listening.all() || terminal.outIsScreen())) {
      throw new SettingException(
          "--extract - writes one source's WAV to standard output; leave out --all, and pipe it to a player");
    }
    listening.hearing.checkOutputs(
        soundsOnly() ? null : extract, listening.all(), List.of(recording), pipeline, terminal);
    HeadMotion head = listening.hearing.head(recording.isLive(), terminal::warn);
    // The models load first, so that a device's buffer does not fill meanwhile.
    try (Harken harken = harken(all)) {
      if (extract != null && harken.targets().size() > 1) {
        throw new SettingException("--extract takes one target");
      }
      if (recording.isLive()) {
        rehearse(harken, all);
      }
      Listener listener =
          new Listener(
              harken, head, all, follow != null || listening.hearing.hasVoices(), terminal);
      try (LiveServer server = serve(listener.fields(true));
          EarInput ears = recording.open()) {
        track(listener, ears, recording, server);
      }
    }
  }

  private boolean soundsOnly() {
    return LiveSound.STANDARD_OUTPUT.equals(extract);
  }

  private Harken harken(boolean all) {
    Harken.Builder builder = listening.builder(pipeline, all);
    return (follow == null ? builder : builder.set("tracker.follow", follow)).build();
  }

  private @Nullable LiveServer serve(Fields fields) {
    if (port == null) {
      return null;
    }
    LiveServer server = new LiveServer(port, fields);
    terminal.note("harken: the live page is at " + server.address());
    return server;
  }

  /** Code takes longer than a step when it first runs, so it runs once before the audio does. */
  private void rehearse(Harken harken, boolean all) {
    int rate = harken.layout().sampleRate();
    float[] sweep = new float[(int) (REHEARSED_SECONDS * rate)];
    for (int n = 0; n < sweep.length; n++) {
      sweep[n] = (float) Math.sin((double) n * n / sweep.length) / 10;
    }
    try (Tracker tracker = harken.tracker(rate, warning -> {})) {
      if (all) {
        tracker.observeSteps(step -> {});
      }
      if (extract != null) {
        tracker.extract(block -> {});
      }
      tracker.push(new Ears(sweep, sweep));
    }
  }

  private void track(
      Listener listener, EarInput ears, Recording recording, @Nullable LiveServer server) {
    Tracker tracker =
        listener
            .harken()
            .tracker(ears.rate(), warning -> terminal.warn(recording.warning(warning)));
    Optional<TrackReport> report =
        listening
            .hearing
            .report()
            .map(file -> new TrackReport(file, ears.name(), listener.timelines()));
    report.ifPresent(page -> tracker.observe(page::observe));
    OtherSound other = new OtherSound(listener.harken(), terminal);
    tracker.observe(other::observe);
    List<StepOutput> outputs = outputs(listener.fields(true), recording);
    Optional.ofNullable(server).ifPresent(outputs::add);
    if (server != null && !recording.isLive()) {
      Pace pace = new Pace();
      tracker.observeAnswers(answers -> pace.waitFor(answers.get(0).time()));
    }
    try (Steps steps = new Steps(terminal, outputs);
        LiveSound sound = LiveSound.of(extract, listening.all(), tracker, ears.rate(), terminal);
        Ending ending =
            new Ending(
                terminal,
                () -> {
                  sound.commit();
                  report.ifPresent(TrackReport::write);
                },
                steps::close)) {
      BiConsumer<List<Localisation>, List<Source>> deliver =
          (answers, sources) -> {
            List<Line> lines = listener.lines(answers, sources, tracker.warnings(), ears);
            report.ifPresent(page -> page.add(lines));
            steps.send(lines);
            other.note(answers);
            if (answers.get(0).time() > OtherSound.PATIENCE_SECONDS) {
              other.hint();
            }
          };
      if (listener.all()) {
        tracker.observeSteps(step -> deliver.accept(step.answers(), step.sources()));
      } else {
        tracker.observeAnswers(answers -> deliver.accept(answers, List.of()));
      }
      listener
          .head()
          .hear(
              ears,
              tracker::push,
              tracker::skip,
              () -> terminal.flush() && !ending.hasBegun(),
              terminal::warn);
      tracker.finish();
      other.hint();
    }
  }

  private List<StepOutput> outputs(Fields fields, Recording recording) {
    List<StepOutput> outputs = new ArrayList<>();
    if (osc != null) {
      outputs.add(new OscSender(osc, terminal::warn));
    }
    if (soundsOnly()) {
      return outputs;
    }
    outputs.add(
        format == Format.TEXT && terminal.outIsScreen()
            ? new Compass(terminal.out(), fields, recording.isLive())
            : format == Format.RTTM
                ? new RttmTurns(terminal.out(), rttm.id(recording), recording.isLive())
                : StepOutput.lines(terminal.out(), format, fields));
    return outputs;
  }

  private void printDevices() {
    List<CaptureDevice> devices = CaptureDevice.all();
    for (CaptureDevice each : devices) {
      terminal
          .out()
          .println(
              Screen.oneLine(
                  each.number() + "  " + each.name() + " (" + each.info().getDescription() + ")"));
    }
    if (devices.isEmpty()) {
      terminal.note(
          "harken: this machine has no capture device that Java can use; pipe audio to 'harken track -'");
    }
  }
}
