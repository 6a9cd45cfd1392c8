import org.jspecify.annotations.NullMarked;

/**
 * In: a command line, files and live audio. Out: results on standard output, all else on standard
 * error, and an exit status.
 */
@NullMarked
module org.harken.cli {
  requires static org.jspecify;
  requires org.harken.engine.diarisation;
  requires org.harken.engine.rig;
  requires org.harken.host;
  requires org.harken.lab;
  requires org.harken.lab.evaluation;
  requires org.harken.lab.training;
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires java.desktop;
  requires jdk.httpserver;
  requires me.tongfei.progressbar;

  opens org.harken.cli to
      info.picocli;
}
