package org.harken.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harken.Harken;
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
    listening
        .report()
        .ifPresent(report -> listening.requireFree(report, List.of(recording), pipeline));
    listening.report().ifPresent(terminal::makeWayFor);
    HeadMotion head = listening.head(recording.isLive(), terminal::warn);
    // The models load first, so that a device's buffer does not fill meanwhile.
    try (Harken harken = listening.harken(pipeline)) {
      if (recording.isLive()) {
        rehearse(harken);
      }
      Listener listener =
          new Listener(harken, head, listening.all() || format == Format.RTTM, terminal);
      try (LiveServer server = serve(listener.fields());
          EarInput ears = recording.open()) {
        track(listener, ears, recording, server);
      }
    }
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
  private static void rehearse(Harken harken) {
    int rate = harken.layout().sampleRate();
    float[] sweep = new float[(int) (REHEARSED_SECONDS * rate)];
    for (int n = 0; n < sweep.length; n++) {
      sweep[n] = (float) Math.sin((double) n * n / sweep.length) / 10;
    }
    try (Tracker tracker = harken.tracker(rate, warning -> {})) {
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
        listening.report().map(file -> new TrackReport(file, ears.name(), listener.timelines()));
    report.ifPresent(page -> tracker.observe(page::observe));
    OtherSound other = new OtherSound(listener.harken(), terminal);
    tracker.observe(other::observe);
    List<StepOutput> outputs = outputs(listener.fields(), recording, tracker.holdSeconds());
    Optional.ofNullable(server).ifPresent(outputs::add);
    if (server != null && !recording.isLive()) {
      Pace pace = new Pace();
      tracker.observeSteps(step -> pace.waitFor(step.answers().get(0).time()));
    }
    try (Steps steps = new Steps(terminal, outputs);
        Ending ending =
            new Ending(terminal, () -> report.ifPresent(TrackReport::write), steps::close)) {
      tracker.observeSteps(
          step -> {
            List<Line> lines =
                listener.lines(step.answers(), step.sources(), tracker.warnings(), ears);
            report.ifPresent(page -> page.add(lines));
            steps.send(lines);
            other.note(step.answers());
            if (step.answers().get(0).time() > OtherSound.PATIENCE_SECONDS) {
              other.hint();
            }
          });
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

  private List<StepOutput> outputs(Fields fields, Recording recording, double held) {
    List<StepOutput> outputs = new ArrayList<>();
    if (osc != null) {
      outputs.add(new OscSender(osc, terminal::warn));
    }
    outputs.add(
        format == Format.TEXT && terminal.outIsScreen()
            ? new Compass(terminal.out(), fields, recording.isLive())
            : format == Format.RTTM
                ? new RttmTurns(terminal.out(), rttm.id(recording), held, recording.isLive())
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
