package org.harken.engine.stream;

import java.util.Map;
import org.harken.api.Talker;

/**
 * The one answer for a target, and those for its sources.
 *
 * @param main the one answer
 * @param sources by their numbers in the stream; none unless the target is present
 * @param talkers more on each of those
 */
public record Answers(Answer main, Map<Integer, Answer> sources, Map<Integer, Talker> talkers) {}
