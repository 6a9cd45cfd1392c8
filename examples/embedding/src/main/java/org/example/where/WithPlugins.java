package org.example.where;

import java.nio.file.Path;
import org.harken.Harken;
import org.harken.Localisation;
import org.harken.api.HarkenException;
import org.harken.host.PluginHost;

/** Says where the talker in a recording is, with the plugins of a folder. */
public final class WithPlugins {
  private WithPlugins() {}

  /** Takes a recording, and then perhaps a folder of plugins and pairs of a key and its value. */
  public static void main(String[] args) {
    if (args.length != 1 && (args.length == 0 || args.length % 2 != 0)) {
      System.err.println("usage: WithPlugins RECORDING [PLUGINS [KEY VALUE]...]");
      System.exit(2);
    }
    try (Harken harken = builder(args).build()) {
      Localisation where = harken.locate(Path.of(args[0]));
      System.out.println(
          where
              .azimuth()
              .map(azimuth -> "The talker is at " + Math.round(azimuth.degrees()) + " degrees.")
              .orElse("No one is talking."));
    } catch (HarkenException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static Harken.Builder builder(String[] args) {
    Harken.Builder builder = Harken.builder().warnings(System.err::println);
    if (args.length > 1) {
      builder.plugins(PluginHost.watch(Path.of(args[1]), System.err::println));
    }
    for (int i = 2; i < args.length; i += 2) {
      builder.set(args[i], args[i + 1]);
    }
    return builder;
  }
}
