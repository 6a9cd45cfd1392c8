import org.jspecify.annotations.NullMarked;

/**
 * In: a chain of prepared stages, and two-ear audio. Out: a result for each target after each step,
 * and the sound of its sources.
 */
@NullMarked
module org.harken.engine.stream {
  requires static org.jspecify;
  requires transitive org.harken.engine.rig;
  requires com.google.common;

  exports org.harken.engine.chain to
      org.harken.engine.diarisation,
      org.harken.engine.enrolment,
      org.harken.assembly,
      org.harken.benchmarks,
      org.harken.lab,
      org.harken.lab.evaluation,
      org.harken.lab.training;
  exports org.harken.engine.extract to
      org.harken.engine.diarisation,
      org.harken.assembly,
      org.harken.lab.evaluation,
      org.harken.lab.training;
  exports org.harken.engine.stream to
      org.harken.engine.diarisation,
      org.harken.engine.enrolment,
      org.harken.assembly,
      org.harken.benchmarks,
      org.harken.lab,
      org.harken.lab.evaluation,
      org.harken.lab.training;
}
