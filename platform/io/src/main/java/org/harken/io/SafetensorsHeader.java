package org.harken.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The JSON at the start of a safetensors file. */
record SafetensorsHeader(Map<String, String> metadata, List<Entry> entries) {
  /** A tensor, and where its bytes lie after the header. */
  record Entry(String name, String type, List<Integer> shape, long start, long end) {}

  private static final String METADATA = "__metadata__";
  private static final String TYPE = "dtype";
  private static final String SHAPE = "shape";
  private static final String OFFSETS = "data_offsets";
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();

  static SafetensorsHeader parse(byte[] text) throws IOException {
    Map<String, String> metadata = new TreeMap<>();
    List<Entry> entries = new ArrayList<>();
    try (JsonParser json = JSON.createParser(text)) {
      expect(json, json.nextToken() == JsonToken.START_OBJECT);
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        if (json.nextToken() == JsonToken.VALUE_NULL && name.equals(METADATA)) {
          continue;
        }
        expect(json, json.isExpectedStartObjectToken());
        if (name.equals(METADATA)) {
          parseMetadata(json, metadata);
        } else {
          entries.add(parseEntry(json, name));
        }
      }
      expect(json, json.nextToken() == null);
    }
    return new SafetensorsHeader(metadata, entries);
  }

  /** Returns the JSON, padded so that the tensors after it are aligned. */
  byte[] toBytes() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.writeStartObject();
      json.writeObjectFieldStart(METADATA);
      for (Map.Entry<String, String> item : metadata.entrySet()) {
        json.writeStringField(item.getKey(), item.getValue());
      }
      json.writeEndObject();
      for (Entry entry : entries) {
        json.writeObjectFieldStart(entry.name());
        json.writeStringField(TYPE, entry.type());
        json.writeFieldName(SHAPE);
        json.writeArray(entry.shape().stream().mapToInt(n -> n).toArray(), 0, entry.shape().size());
        json.writeFieldName(OFFSETS);
        json.writeArray(new long[] {entry.start(), entry.end()}, 0, 2);
        json.writeEndObject();
      }
      json.writeEndObject();
    }
    while (text.size() % Long.BYTES != 0) {
      text.write(' ');
    }
    return text.toByteArray();
  }

  private static void parseMetadata(JsonParser json, Map<String, String> into) throws IOException {
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      expect(json, json.nextToken().isScalarValue());
      into.put(key, json.getText());
    }
  }

  private static Entry parseEntry(JsonParser json, String name) throws IOException {
    String type = null;
    List<Long> shape = null;
    List<Long> offsets = List.of();
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      json.nextToken();
      switch (field) {
        case TYPE -> type = json.getValueAsString();
        case SHAPE -> shape = parseCounts(json);
        case OFFSETS -> offsets = parseCounts(json);
        default -> {}
      }
      json.skipChildren();
    }
    if (type == null || shape == null || offsets.size() != 2) {
      throw new JsonParseException(json, "a tensor lacks its type, shape or offsets");
    }
    List<Integer> lengths = new ArrayList<>();
    for (long length : shape) {
      expect(json, length <= Integer.MAX_VALUE);
      lengths.add((int) length);
    }
    return new Entry(name, type, lengths, offsets.get(0), offsets.get(1));
  }

  private static List<Long> parseCounts(JsonParser json) throws IOException {
    expect(json, json.isExpectedStartArrayToken());
    List<Long> counts = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      expect(json, json.hasToken(JsonToken.VALUE_NUMBER_INT) && json.getLongValue() >= 0);
      counts.add(json.getLongValue());
    }
    return counts;
  }

  private static void expect(JsonParser json, boolean holds) throws JsonParseException {
    if (!holds) {
      throw new JsonParseException(json, "not the layout of a safetensors header");
    }
  }
}
