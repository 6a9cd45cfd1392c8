package org.harken.io;

/** IEEE 754 half precision, which Java 17 lacks. */
final class Half {
  static final float LARGEST = 65504;

  private static final float SMALLEST_NORMAL = 0x1p-14f;
  private static final int SIGN = 0x8000;
  private static final int INFINITY = 0x7c00;
  private static final int FRACTION_BITS = 10;
  private static final int EXTRA_FLOAT_BITS = 13;
  private static final int EXTRA_FLOAT_BIAS = 112;

  private Half() {}

  static float toFloat(short half) {
    int size = half & (SIGN - 1);
    float value;
    if (size >= INFINITY) {
      value = size == INFINITY ? Float.POSITIVE_INFINITY : Float.NaN;
    } else if (size < 1 << FRACTION_BITS) {
      value = size * 0x1p-24f;
    } else {
      value =
          Float.intBitsToFloat((size + (EXTRA_FLOAT_BIAS << FRACTION_BITS)) << EXTRA_FLOAT_BITS);
    }
    return half < 0 ? -value : value;
  }

  /** Rounds a value no larger than {@link #LARGEST} to the nearest half, ties to even. */
  static short of(float value) {
    float size = Math.abs(value);
    int exponent = Math.getExponent(Math.max(size, SMALLEST_NORMAL));
    // The leading one, and any carry from rounding, add themselves to the exponent's field.
    int significand = (int) Math.rint(Math.scalb(size, FRACTION_BITS - exponent));
    int field = (exponent - Math.getExponent(SMALLEST_NORMAL)) << FRACTION_BITS;
    return (short) ((Float.floatToRawIntBits(value) < 0 ? SIGN : 0) | (field + significand));
  }
}
