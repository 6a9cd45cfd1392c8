package org.harken.host;

import org.harken.api.Plugin;

/** The one package that the host shares with plugins. */
final class Api {
  static final String PACKAGE = Plugin.class.getPackageName();

  /** As api/bnd.bnd exports it. */
  static final String VERSION = "1.2.0";

  private Api() {}

  static boolean holds(String className) {
    return className.startsWith(PACKAGE + ".");
  }

  static String mismatch(String evidence) {
    return "it was built for another Harken API (%s); rebuild it against harken-api %s"
        .formatted(evidence, VERSION);
  }
}
