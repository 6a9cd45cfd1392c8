package org.harken.api;

import java.util.List;

/** A trainer that starts from a trained model. */
record Resumed<L>(Model trained, Trainer<L> trainer) implements Trainer<L> {
  static <L> Trainer<?> from(Model trained, Trainer<L> trainer) {
    return new Resumed<>(trained, trainer);
  }

  @Override
  public L study(Example example) {
    return trainer.study(example);
  }

  @Override
  public Model start(List<L> lessons, long seed) {
    return trained;
  }

  @Override
  public Model improve(Model model, List<L> lessons, double progress, long seed) {
    return trainer.improve(model, lessons, progress, seed);
  }

  @Override
  public double error(Model model, List<L> lessons) {
    return trainer.error(model, lessons);
  }
}
