package com.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.alibaba.fastjson2.JSON;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.google.gson.Gson;
import com.google.gson.JsonParser;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.matcher.Matchers;
import com.squareup.moshi.JsonAdapter;
import com.squareup.moshi.Moshi;
import com.thoughtworks.xstream.XStream;
import io.holdfast.freeze.Immutable;
import jakarta.json.bind.Jsonb;
import jakarta.json.bind.JsonbBuilder;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import nl.jqno.equalsverifier.EqualsVerifier;
import org.apache.commons.lang3.builder.EqualsBuilder;
import org.apache.commons.lang3.builder.HashCodeBuilder;
import org.apache.commons.lang3.builder.ToStringBuilder;
import org.apache.commons.lang3.builder.ToStringStyle;
import org.bson.BsonDocument;
import org.bson.BsonDocumentWrapper;
import org.bson.Document;
import org.bson.codecs.DecoderContext;
import org.bson.codecs.ValueCodecProvider;
import org.bson.codecs.configuration.CodecRegistries;
import org.bson.codecs.configuration.CodecRegistry;
import org.bson.codecs.pojo.PojoCodecProvider;
import org.json.JSONObject;
import org.modelmapper.ModelMapper;
import org.modelmapper.config.Configuration.AccessLevel;
import org.modelmapper.spi.Mapping;
import org.springframework.beans.BeanUtils;
import org.springframework.data.jdbc.core.mapping.JdbcMappingContext;
import org.springframework.data.mongodb.core.convert.MappingMongoConverter;
import org.springframework.data.mongodb.core.convert.MongoCustomConversions;
import org.springframework.data.mongodb.core.convert.NoOpDbRefResolver;
import org.springframework.data.mongodb.core.mapping.MongoMappingContext;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.CustomClassLoaderConstructor;
import org.yaml.snakeyaml.introspector.BeanAccess;

/** A library, and what it makes of a class: what it writes, what it reads back, or which members it finds. */
enum Library {
    JACKSON_2 {
        @Override
        Object observe(Subject subject) throws Exception {
            var mapper = new com.fasterxml.jackson.databind.ObjectMapper()
                    .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
            String text = mapper.writeValueAsString(subject.used());
            return List.of(parsed(text), subject.dataOf(mapper.readValue(text, subject.type())));
        }
    },
    JACKSON_3 {
        @Override
        Object observe(Subject subject) throws Exception {
            var mapper = new tools.jackson.databind.ObjectMapper();
            String text = mapper.writeValueAsString(subject.used());
            return List.of(parsed(text), subject.dataOf(mapper.readValue(text, subject.type())));
        }
    },
    GSON {
        @Override
        Object observe(Subject subject) throws Exception {
            Gson gson = new Gson();
            String text = gson.toJson(subject.used());
            return List.of(parsed(text), subject.dataOf(gson.fromJson(text, subject.type())));
        }
    },
    MOSHI {
        @Override
        Object observe(Subject subject) throws Exception {
            JsonAdapter<Object> adapter = new Moshi.Builder().build().adapter((Type) subject.type());
            String text = adapter.toJson(subject.used());
            return List.of(parsed(text), subject.dataOf(adapter.fromJson(text)));
        }
    },
    JSON_B {
        @Override
        Object observe(Subject subject) throws Exception {
            try (Jsonb jsonb = JsonbBuilder.create()) {
                String text = jsonb.toJson(subject.used());
                return List.of(parsed(text), subject.dataOf(jsonb.fromJson(text, subject.type())));
            }
        }
    },
    FASTJSON {
        @Override
        Object observe(Subject subject) throws Exception {

            String text = JSON.toJSONString(subject.used());
            return List.of(parsed(text), subject.dataOf(JSON.parseObject(text, subject.type())));
        }
    },
    ORG_JSON {
        @Override
        Object observe(Subject subject) throws Exception {
            return parsed(new JSONObject(subject.used()).toString());
        }
    },
    BSON {
        @Override
        Object observe(Subject subject) throws Exception {
            CodecRegistry codecs = CodecRegistries.fromProviders(
                    new ValueCodecProvider(),
                    PojoCodecProvider.builder().automatic(true).build());
            BsonDocument document = BsonDocumentWrapper.asBsonDocument(subject.used(), codecs);
            Object read = codecs.get(subject.type())
                    .decode(document.asBsonReader(), DecoderContext.builder().build());
            return List.of(parsed(document.toJson()), subject.dataOf(read));
        }
    },
    SNAKE_YAML {
        @Override
        Object observe(Subject subject) throws Exception {
            Yaml yaml =
                    new Yaml(new CustomClassLoaderConstructor(subject.type().getClassLoader(), new LoaderOptions()));
            yaml.setBeanAccess(
                    subject.type().isAnnotationPresent(Immutable.class) ? BeanAccess.FIELD : BeanAccess.DEFAULT);
            String text = yaml.dumpAsMap(subject.used());
            return List.of(text, subject.dataOf(yaml.loadAs(text, subject.type())));
        }
    },
    XSTREAM {
        @Override
        Object observe(Subject subject) throws Exception {
            XStream xstream = new XStream();
            xstream.setClassLoader(subject.type().getClassLoader());
            xstream.allowTypesByWildcard(new String[] {"com.example.**"});
            String text = xstream.toXML(subject.used());
            // The attributes name the class of a collection.
            return List.of(
                    text.replaceAll(" (class|resolves-to)=\"[^\"]*\"", ""), subject.dataOf(xstream.fromXML(text)));
        }
    },
    JAXB {
        @Override
        Object observe(Subject subject) throws Exception {
            StringWriter text = new StringWriter();
            jakarta.xml.bind.JAXB.marshal(subject.used(), text);
            Object read = jakarta.xml.bind.JAXB.unmarshal(new StringReader(text.toString()), subject.type());
            return List.of(sortedLines(text.toString()), subject.dataOf(read));
        }
    },
    KRYO {
        @Override
        Object observe(Subject subject) throws Exception {
            Kryo kryo = new Kryo();
            kryo.setRegistrationRequired(false);
            Output bytes = new Output(4096);
            kryo.writeObject(bytes, subject.used());
            Object read = kryo.readObject(new Input(bytes.toBytes()), subject.type());
            return List.of(subject.dataOf(read), subject.dataOf(kryo.copy(subject.used())));
        }
    },
    MAP_STRUCT {
        @Override
        Object observe(Subject subject) throws Exception {
            return sortedLines(GeneratedMappers.sourceFor(subject));
        }
    },
    MODEL_MAPPER {
        @Override
        Object observe(Subject subject) throws Exception {
            ModelMapper mapper = new ModelMapper();
            mapper.getConfiguration().setFieldMatchingEnabled(true).setFieldAccessLevel(AccessLevel.PRIVATE);
            Object target = subject.blank();
            mapper.map(subject.used(), target);
            List<String> mapped = mapper.getTypeMap(subject.type(), subject.type()).getMappings().stream()
                    .map(Mapping::getPath)
                    .sorted()
                    .toList();
            return List.of(mapped, subject.dataOf(target));
        }
    },
    SPRING_BEANS {
        @Override
        Object observe(Subject subject) throws Exception {
            Object target = subject.blank();
            BeanUtils.copyProperties(subject.used(), target);
            return subject.dataOf(target);
        }
    },
    SPRING_DATA_MONGODB {
        @Override
        Object observe(Subject subject) throws Exception {
            MongoMappingContext context = new MongoMappingContext();
            context.setSimpleTypeHolder(new MongoCustomConversions(List.of()).getSimpleTypeHolder());
            MappingMongoConverter converter = new MappingMongoConverter(NoOpDbRefResolver.INSTANCE, context);
            converter.afterPropertiesSet();
            Document document = new Document();
            converter.write(subject.used(), document);
            document.remove("_class");
            return List.of(parsed(document.toJson()), subject.dataOf(converter.read(subject.type(), document)));
        }
    },
    SPRING_DATA_JDBC {
        @Override
        Object observe(Subject subject) throws Exception {
            Set<String> columns = new TreeSet<>();
            new JdbcMappingContext()
                    .getRequiredPersistentEntity(subject.type())
                    .forEach(property -> columns.add(property.getName()));
            return columns;
        }
    },
    ASSERTJ {
        @Override
        Object observe(Subject subject) throws Exception {
            assertThat(subject.used()).usingRecursiveComparison().isEqualTo(subject.used());
            // The failure lists the fields that differ, and the hidden state differs too.
            String report = catchThrowable(() -> assertThat(subject.used())
                            .usingRecursiveComparison()
                            .isEqualTo(subject.blank()))
                    .getMessage();
            return report.lines()
                    .filter(line -> line.startsWith("field/property"))
                    .toList();
        }
    },
    EQUALS_VERIFIER {
        @Override
        Object observe(Subject subject) throws Exception {
            String[] others = subject.fields().stream()
                    .filter(field -> !field.equals("name") && !subject.type().isRecord())
                    .toArray(String[]::new);
            EqualsVerifier.simple()
                    .forClass(subject.type())
                    .withIgnoredFields(others)
                    .verify();
            // Without that hint it names a field that equals does not use, if there is one.
            return EqualsVerifier.simple().forClass(subject.type()).report().getMessage();
        }
    },
    COMMONS_LANG {
        @Override
        Object observe(Subject subject) throws Exception {
            return List.of(
                    EqualsBuilder.reflectionEquals(subject.used(), subject.used(), true),
                    HashCodeBuilder.reflectionHashCode(subject.used(), true),
                    ToStringBuilder.reflectionToString(subject.used(), ToStringStyle.SHORT_PREFIX_STYLE, true));
        }
    },
    GUICE {
        @Override
        Object observe(Subject subject) throws Exception {
            List<String> calls = new ArrayList<>();
            Injector injector = Guice.createInjector(
                    binder -> binder.bindInterceptor(Matchers.only(subject.type()), Matchers.any(), call -> {
                        calls.add(call.getMethod().getName());
                        return call.proceed();
                    }));
            String name = ((Sample) injector.getInstance(subject.type())).used().getName();
            // A hook is the user's own method, which only the woven class calls.
            calls.removeAll(List.of("aroundGet", "aroundSet"));
            return List.of(name, calls);
        }
    };

    abstract Object observe(Subject subject) throws Exception;

    /** Properties come in the order of reflection, which no JVM promises. */
    private static Object parsed(String json) {
        return JsonParser.parseString(json);
    }

    private static List<String> sortedLines(String text) {
        return text.lines().sorted().toList();
    }
}
