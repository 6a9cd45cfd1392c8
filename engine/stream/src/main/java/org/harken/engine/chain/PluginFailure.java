package org.harken.engine.chain;

import java.util.Objects;
import java.util.function.Supplier;
import org.harken.api.HarkenException;
import org.harken.api.Offer;

/** A plugin threw, or gave something that the next stage can't use. */
public final class PluginFailure extends HarkenException {
  private static final long serialVersionUID = 1;

  private PluginFailure(String message, Throwable cause) {
    super(message, cause);
  }

  /** Runs a plugin's code and the checks of its result, and names the plugin if either fails. */
  public static <T> T guard(Offer offer, Supplier<T> call) {
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    ClassLoader own = offer.plugin().getClass().getClassLoader();
    // ServiceLoader.load and many libraries search the thread's loader, not their caller's.
    boolean foreign = !Objects.equals(own, PluginFailure.class.getClassLoader());
    try {
      if (foreign) {
        thread.setContextClassLoader(own);
      }
      return Objects.requireNonNull(call.get(), "it gave null");
    } catch (PluginFailure inner) {
      throw inner;
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      String cause = e instanceof HarkenException ? e.getMessage() : e.toString();
      throw new PluginFailure(label(offer) + " failed: " + cause, e);
    } finally {
      if (foreign) {
        thread.setContextClassLoader(usual);
      }
    }
  }

  /** Like {@link #guard}, but a refusal that the plugin worded for the user stays as it is. */
  public static <T> T guardSetup(Offer offer, Supplier<T> call) {
    try {
      return guard(offer, call);
    } catch (PluginFailure failure) {
      throw failure.getCause() instanceof HarkenException refusal ? refusal : failure;
    }
  }

  private static String label(Offer offer) {
    String name;
    try {
      name = "'" + offer.plugin().name() + "'";
    } catch (RuntimeException | LinkageError e) {
      name = offer.plugin().getClass().getName();
    }
    return "the " + offer.stage() + " plugin " + name + " from " + offer.origin();
  }
}
