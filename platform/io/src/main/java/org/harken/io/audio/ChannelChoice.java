package org.harken.io.audio;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harken.api.SettingException;

/**
 * Which channels of a recording are the ears, counted from 1.
 *
 * @param left the left ear's channel
 * @param right the right ear's channel
 */
public record ChannelChoice(int left, int right) {
  /** Refuses channels below 1, and one channel for both ears. */
  public ChannelChoice {
    if (left < 1 || right < 1 || left == right) {
      throw refusal(left + "," + right);
    }
  }

  /** Reads a choice such as {@code 3,4}. */
  public static ChannelChoice parse(String text) {
    Matcher numbers = Pattern.compile("(\\d{1,9})\\s*,\\s*(\\d{1,9})").matcher(text.strip());
    if (!numbers.matches()) {
      throw refusal(text);
    }
    return new ChannelChoice(
        Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
  }

  private static SettingException refusal(String text) {
    return new SettingException(
        "--channels takes two different channels counted from 1, such as 3,4, not '" + text + "'");
  }
}
