package org.harken.host;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Says why a bundle did not start, in words that need no knowledge of OSGi. */
final class Unresolved {
  private static final Pattern PACKAGE = Pattern.compile("osgi\\.wiring\\.package=([^)]+)");
  private static final Pattern VERSION = Pattern.compile("version>?=([^)]+)");

  private Unresolved() {}

  static String explain(
      Bundle bundle, BundleException failure, FrameworkWiring wiring, Sharing sharing) {
    if (failure.getCause() != null) {
      return "it did not start: " + failure.getCause();
    }
    return bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
        .filter(need -> !need.getDirectives().containsKey("resolution"))
        .filter(need -> wiring.findProviders(need).stream().noneMatch(sharing::allows))
        .findFirst()
        .map(Unresolved::describe)
        // Felix numbers each attempt, which would make one reason look like many.
        .orElse(
            "it did not start: " + failure.toString().replaceAll(" \\[\\d+](\\(R [^)]*\\))?", ""));
  }

  private static String describe(BundleRequirement need) {
    String filter = need.getDirectives().getOrDefault("filter", "");
    String version = find(VERSION, filter).map(found -> " " + found).orElse("");
    if (need.getNamespace().equals("osgi.ee")) {
      return "it needs Java" + version + ", and this is Java " + Runtime.version().feature();
    }
    Optional<String> name = find(PACKAGE, filter);
    if (name.equals(Optional.of(Api.PACKAGE))) {
      return Api.mismatch("it asks for version" + version);
    }
    return "it needs %s; put the jar that has it in the same folder"
        .formatted(name.map(found -> "the package " + found + version).orElse(filter));
  }

  private static Optional<String> find(Pattern pattern, String filter) {
    Matcher matcher = pattern.matcher(filter);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
