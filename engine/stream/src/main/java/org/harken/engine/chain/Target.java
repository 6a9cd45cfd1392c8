package org.harken.engine.chain;

import org.harken.api.SourceModel;

/**
 * One thing to listen for, and how.
 *
 * @param name that its state is kept under, and its answers have
 * @param source what it sounds like
 * @param background what else is expected
 * @param backend its stages
 */
public record Target(String name, SourceModel source, SourceModel background, Backend backend) {}
