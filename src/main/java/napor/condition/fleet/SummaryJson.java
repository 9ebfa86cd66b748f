package napor.condition.fleet;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import napor.calc.Message;

/** Any record of plain values as JSON, and back: numbers, texts, dates, enums, lists, maps and {@link Message}s. */
public final class SummaryJson {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .addModule(new SimpleModule()
                    .addSerializer(Message.class, new MessageWriter())
                    .addDeserializer(Message.class, new MessageReader()))
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    /** A message's arguments that JSON has no type for, by the tag that each is written under. */
    private static final Map<String, Class<?>> TAGGED = Map.of(
            "date", LocalDate.class,
            "month", YearMonth.class,
            "instant", Instant.class,
            "number", Double.class);

    private SummaryJson() {}

    public static String text(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static <T> T read(String json, Class<T> type) {
        try {
            return MAPPER.readValue(json, type);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Its fields, under their columns' names. */
    static ObjectNode columnsOf(Object row) {
        return MAPPER.valueToTree(row);
    }

    /** As an array: the key, and then the arguments. What is read back is worded the same. */
    private static final class MessageWriter extends JsonSerializer<Message> {
        @Override
        public void serialize(Message message, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeStartArray();
            json.writeString(message.key());
            for (Object argument : message.arguments()) {
                write(argument, json, provider);
            }
            json.writeEndArray();
        }

        private void write(Object argument, JsonGenerator json, SerializerProvider provider) throws IOException {
            if (argument instanceof Message nested) {
                serialize(nested, json, provider);
            } else if (argument instanceof Enum<?> constant) {
                serialize(Message.naming(constant), json, provider);
            } else if (argument instanceof Integer || argument instanceof Long) {
                json.writeNumber(((Number) argument).longValue());
            } else if (argument instanceof Number number && Double.isFinite(number.doubleValue())) {
                json.writeNumber(number.doubleValue());
            } else if (argument instanceof Collection<?> items) {
                json.writeStartObject();
                json.writeArrayFieldStart("list");
                for (Object item : items) {
                    write(item, json, provider);
                }
                json.writeEndArray();
                json.writeEndObject();
            } else if (argument instanceof OffsetDateTime time) {
                // Jackson would read it back in UTC.
                provider.defaultSerializeValue(Map.of("time", time.toString()), json);
            } else {
                Object tagged = TAGGED.entrySet().stream()
                        .filter(tag -> tag.getValue().isInstance(argument))
                        .<Object>map(tag -> Map.of(tag.getKey(), argument))
                        .findFirst()
                        .orElseGet(argument::toString);
                provider.defaultSerializeValue(tagged, json);
            }
        }
    }

    private static final class MessageReader extends JsonDeserializer<Message> {
        @Override
        public Message deserialize(JsonParser json, DeserializationContext context) throws IOException {
            return new Message(json.nextTextValue(), rest(json, context));
        }

        private List<Object> rest(JsonParser json, DeserializationContext context) throws IOException {
            List<Object> items = new ArrayList<>();
            for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
                items.add(
                        switch (token) {
                            case START_ARRAY -> deserialize(json, context);
                            case START_OBJECT -> tagged(json, context);
                            case VALUE_STRING -> json.getText();
                            default -> json.getNumberValue();
                        });
            }
            return items;
        }

        private Object tagged(JsonParser json, DeserializationContext context) throws IOException {
            String tag = json.nextFieldName();
            json.nextToken();
            Object value =
                    switch (tag) {
                        case "list" -> rest(json, context);
                        case "time" -> OffsetDateTime.parse(json.getText());
                        default -> context.readValue(json, TAGGED.get(tag));
                    };
            json.nextToken();
            return value;
        }
    }
}
