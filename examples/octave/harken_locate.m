function [azimuth, confidence, posteriors] = harken_locate(ears, rate, varargin)
%HARKEN_LOCATE Where a talker is in a two-ear recording, for MATLAB and Octave.
%   [AZIMUTH, CONFIDENCE, POSTERIORS] = HARKEN_LOCATE(EARS, RATE) takes an N-by-2 matrix with the
%   left ear first, and its sample rate in Hz. AZIMUTH is in degrees to the left, or NaN if nobody
%   speaks. POSTERIORS(K) is the chance of the azimuth 5 * (K - 1).
%
%   Settings follow in pairs, as in HARKEN_LOCATE(EARS, RATE, 'expect', 'anywhere').
%   Harken's jars must be on Java's path; see "MATLAB and Octave" in docs/embedding.md.

  validateattributes(ears, {'single', 'double'}, {'real', 'nonempty', '2d', 'ncols', 2}, mfilename, 'ears');
  builder = javaMethod('builder', 'org.harken.Harken');
  for k = 1:2:numel(varargin)
    builder.set(varargin{k}, num2str(varargin{k + 1}));
  end
  harken = builder.build();
  closer = onCleanup(@() harken.close());
  sound = javaObject('org.harken.api.Ears', single(ears(:, 1)), single(ears(:, 2)));
  answer = harken.locate(sound, int32(rate));

  azimuth = NaN;
  if answer.present()
    azimuth = answer.azimuth().get().degrees();
  end
  confidence = answer.confidence();
  posteriors = answer.belief().probabilities();
end
