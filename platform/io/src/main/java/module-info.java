import org.jspecify.annotations.NullMarked;

/**
 * In: the files that users have (audio, rooms, models, tables, settings). Out: the values of the
 * API, and files that are written whole or not at all.
 */
@NullMarked
module org.harken.io {
  requires static org.jspecify;
  requires transitive org.harken.api;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.csv;
  requires JTransforms;
  requires io.jhdf;

  // jhdf is an automatic module, which can't ask for these itself.
  requires com.ning.compress.lzf;
  requires org.apache.commons.lang3;
  requires org.slf4j;

  exports org.harken.io to
      org.harken.acoustics,
      org.harken.assembly,
      org.harken.engine.enrolment,
      org.harken.engine.rig,
      org.harken.engine.stream,
      org.harken.benchmarks,
      org.harken.cli,
      org.harken.lab,
      org.harken.lab.evaluation,
      org.harken.lab.report,
      org.harken.lab.scenes,
      org.harken.lab.training,
      org.harken.models;
  exports org.harken.io.audio to
      org.harken.acoustics,
      org.harken.assembly,
      org.harken.engine.enrolment,
      org.harken.engine.rig,
      org.harken.engine.stream,
      org.harken.benchmarks,
      org.harken.cli,
      org.harken.lab,
      org.harken.lab.evaluation,
      org.harken.lab.scenes,
      org.harken.lab.training;
  exports org.harken.io.room to
      org.harken.acoustics,
      org.harken.assembly,
      org.harken.engine.enrolment,
      org.harken.engine.rig,
      org.harken.engine.stream,
      org.harken.cli,
      org.harken.lab,
      org.harken.lab.evaluation,
      org.harken.lab.scenes;
  exports org.harken.io.text to
      org.harken.engine.diarisation,
      org.harken.assembly,
      org.harken.engine.enrolment,
      org.harken.engine.rig,
      org.harken.engine.stream,
      org.harken.cli,
      org.harken.lab,
      org.harken.lab.evaluation,
      org.harken.lab.scenes;
}
