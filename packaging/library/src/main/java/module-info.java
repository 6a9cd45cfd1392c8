/**
 * In: one {@code requires}. Out: the facade, the plugin host and the API, with the bundled stages
 * and models behind them.
 */
module org.harken {
  requires transitive org.harken.assembly;
  requires transitive org.harken.host;
}
