package org.harken.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.harken.api.HarkenException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The embedded OSGi framework. It shares the JDK and the API with its bundles, and nothing else.
 */
final class Container {
  private static final long STOP_MILLIS = 10_000;

  private final Workspace workspace;
  private final Framework felix;
  private final Sharing sharing = new Sharing();
  private long installed;

  /** A signal, or a program that ends without closing us, must not leave the copies behind. */
  private final Thread atExit;

  private Container(Workspace workspace) {
    this.workspace = workspace;
    atExit = new Thread(workspace::remove, "harken-plugins-exit");
    felix =
        ServiceLoader.load(FrameworkFactory.class, Container.class.getClassLoader())
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    workspace.file("cache").toString(),
                    Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                    Api.PACKAGE + ";version=" + Api.VERSION,
                    // The old and the new version of a jar live side by side during a swap.
                    Constants.FRAMEWORK_BSNVERSION,
                    Constants.FRAMEWORK_BSNVERSION_MULTIPLE,
                    // Else a plugin could see the program's classes, depending on who calls it.
                    "felix.bootdelegation.implicit",
                    "false",
                    // Else Felix takes over the URL handlers of the whole JVM.
                    "felix.service.urlhandlers",
                    "false",
                    "felix.resolver.parallelism",
                    "1",
                    "felix.log.level",
                    "0"));
  }

  static Container start() {
    Container container = new Container(Workspace.create());
    // Felix's threads are daemons only if the one that starts it is.
    CompletableFuture.runAsync(container::launch, task -> daemon(task).start()).join();
    Runtime.getRuntime().addShutdownHook(container.atExit);
    return container;
  }

  static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "harken-plugins");
    thread.setDaemon(true);
    return thread;
  }

  private void launch() {
    try {
      felix.start();
      context().registerService(ResolverHookFactory.class, triggers -> sharing, null);
    } catch (BundleException e) {
      workspace.remove();
      throw new HarkenException("the plugin framework can't start: " + e.getMessage(), e);
    }
  }

  /** Installs a copy of a jar as a new bundle, so that the user's file is never held open. */
  Bundle install(Path jar) {
    try (InputStream bundle = BundleFile.open(jar, workspace)) {
      return context().installBundle("plugin-" + ++installed, bundle);
    } catch (IOException e) {
      throw new HarkenException("it can't be read (" + e + ")", e);
    } catch (BundleException e) {
      throw new HarkenException("its OSGi manifest is wrong: " + e.getMessage(), e);
    }
  }

  /** Names the only bundles that others may be wired to from now on. */
  void share(Set<Long> bundles) {
    sharing.only(bundles);
  }

  void start(Bundle bundle) {
    try {
      bundle.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      throw new HarkenException(Unresolved.explain(bundle, e, wiring(), sharing), e);
    }
  }

  /** Returns the other bundles that are wired to one, directly or not. */
  Set<Long> usersOf(long bundle) {
    return wiring().getDependencyClosure(List.of(context().getBundle(bundle))).stream()
        .map(Bundle::getBundleId)
        .filter(user -> user != bundle)
        .collect(Collectors.toSet());
  }

  /** Uninstalls all other bundles, except for the libraries that these are wired to. */
  void uninstallAllBut(Set<Long> kept) {
    for (Bundle bundle : context().getBundles()) {
      long id = bundle.getBundleId();
      if (id != felix.getBundleId()
          && !kept.contains(id)
          && Collections.disjoint(usersOf(id), kept)) {
        try {
          bundle.uninstall();
        } catch (BundleException e) {
          throw new IllegalStateException("can't uninstall " + bundle, e);
        }
      }
    }
  }

  void close() {
    // An interrupt must not cut the wait short, or the cache would be removed under Felix.
    boolean interrupted = Thread.interrupted();
    try {
      felix.stop();
      felix.waitForStop(STOP_MILLIS);
    } catch (InterruptedException e) {
      interrupted = true;
    } catch (BundleException e) {
      throw new IllegalStateException("the plugin framework can't stop", e);
    } finally {
      workspace.remove();
      forgetExit();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void forgetExit() {
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException ignored) {
      // Java is ending, and the hook runs.
    }
  }

  private BundleContext context() {
    return felix.getBundleContext();
  }

  private FrameworkWiring wiring() {
    return felix.adapt(FrameworkWiring.class);
  }
}
