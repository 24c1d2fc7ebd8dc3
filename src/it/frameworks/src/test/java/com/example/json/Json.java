package com.example.json;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import tools.jackson.databind.json.JsonMapper;

/** The mappers, as they come and as they are set up to see private fields. */
enum Json {
    JACKSON_2(jackson2()),
    JACKSON_2_WITH_FIELDS(jackson2().setVisibility(PropertyAccessor.FIELD, Visibility.ANY)),
    JACKSON_3(new JsonMapper()),
    JACKSON_3_WITH_FIELDS(JsonMapper.builder()
            .changeDefaultVisibility(visibility -> visibility.withFieldVisibility(Visibility.ANY))
            .build()),
    GSON(new Gson());

    private interface Writer {
        String write(Object object) throws IOException;
    }

    private interface Reader {
        Object read(String json, Class<?> type) throws IOException;
    }

    private final Writer writer;
    private final Reader reader;

    Json(ObjectMapper mapper) {
        writer = mapper::writeValueAsString;
        reader = mapper::readValue;
    }

    Json(JsonMapper mapper) {
        writer = mapper::writeValueAsString;
        reader = mapper::readValue;
    }

    Json(Gson gson) {
        writer = gson::toJson;
        reader = gson::fromJson;
    }

    String write(Object object) {
        try {
            return writer.write(object);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes single quotes for double ones. */
    <T> T read(String json, Class<T> type) {
        try {
            return type.cast(reader.read(json.replace('\'', '"'), type));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The samples have getters without setters. */
    private static ObjectMapper jackson2() {
        return new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }
}
