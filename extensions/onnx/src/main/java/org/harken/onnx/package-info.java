/**
 * In: a window, and a network in an ONNX file. Out: the weights or the belief that the network
 * gives.
 */
@NullMarked
package org.harken.onnx;

import org.jspecify.annotations.NullMarked;
