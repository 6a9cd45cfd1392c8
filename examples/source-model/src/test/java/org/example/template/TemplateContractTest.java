package org.example.template;

import org.harken.testkit.WeightingContract;

class TemplateContractTest extends WeightingContract {
  @Override
  protected Template plugin() {
    return new Template();
  }
}
