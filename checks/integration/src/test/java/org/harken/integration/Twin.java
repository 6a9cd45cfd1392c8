package org.harken.integration;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.harken.api.Blueprint;
import org.harken.api.Plugin;
import org.harken.api.SourceTracker;
import org.harken.api.Stage;

/** A bundled plugin under another name, which counts its processors and may spoil their output. */
final class Twin {
  /** The paper's plugin for each stage. */
  static final Map<Stage, String> PAPER =
      Map.of(
          Stage.FRONTEND,
          "gammatone",
          Stage.CUES,
          "ccf-ild",
          Stage.SPECTRUM,
          "ratemap",
          Stage.LOCALISER,
          "dnn",
          Stage.WEIGHTING,
          "gmm",
          Stage.ADAPTATION,
          "per-band",
          Stage.FUSION,
          "paper",
          Stage.TRACKER,
          "nearest");

  final AtomicInteger opened = new AtomicInteger();
  private final Stage stage;
  private final String name;
  private final UnaryOperator<Object> spoil;

  Twin(Stage stage, String name, UnaryOperator<Object> spoil) {
    this.stage = stage;
    this.name = name;
    this.spoil = spoil;
  }

  static Plugin original(Stage stage) {
    return ServiceLoader.load(stage.service()).stream()
        .map(ServiceLoader.Provider::get)
        .filter(plugin -> plugin.name().equals(PAPER.get(stage)))
        .findFirst()
        .orElseThrow();
  }

  Plugin plugin() {
    Plugin original = original(stage);
    return proxy(
        stage.service(),
        (self, method, arguments) ->
            switch (method.getName()) {
              case "name" -> name;
              case "equals" ->
                  System.identityHashCode(self) == System.identityHashCode(arguments[0]);
              case "prepare" -> counted((Blueprint<?>) call(method, original, arguments));
              default -> call(method, original, arguments);
            });
  }

  private Blueprint<Object> counted(Blueprint<?> blueprint) {
    return new Blueprint<>(
        blueprint.gives(),
        () -> {
          opened.incrementAndGet();
          Object processor = blueprint.open();
          return proxy(
              processor.getClass().getInterfaces()[0],
              (self, method, arguments) -> {
                Object output = call(method, processor, arguments);
                return output instanceof SourceTracker.Summary ? output : spoil.apply(output);
              });
        });
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private static Object call(Method method, Object target, Object[] arguments) throws Throwable {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }
}
