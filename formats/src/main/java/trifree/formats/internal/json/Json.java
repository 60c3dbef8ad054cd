package trifree.formats.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import trifree.core.BadInputException;
import trifree.core.internal.text.Text;

/** One JSON object on one line, built field by field. Counts are written as decimal strings. */
public final class Json {
  /** Loads Jackson only for a run that reads or writes JSON. */
  private static final class Jackson {
    static final JsonFactory FACTORY = new JsonFactory();
  }

  /** A table asks for the same few names millions of times. */
  private static final Map<Enum<?>, String> NAMES = new ConcurrentHashMap<>();

  private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

  /** A measured number, to six digits and with no exponent. */
  public static String decimal(double number) {
    return new BigDecimal(number, new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  /**
   * Sets a field to null, text, a number, a boolean, an enum, a list, a map or another object. An
   * empty {@link Optional} is null.
   */
  public Json put(String name, @Nullable Object value) {
    fields.put(name, value instanceof Optional<?> maybe ? maybe.orElse(null) : value);
    return this;
  }

  /** Sets a field if there is a value for it. */
  public Json putIf(String name, Optional<?> value) {
    return value.isPresent() ? put(name, value.get()) : this;
  }

  /** Sets a field to a list, unless that is empty. */
  public Json putIfAny(String name, List<?> values) {
    return values.isEmpty() ? this : put(name, values);
  }

  /** The fields, in their order. */
  public Map<String, @Nullable Object> toMap() {
    return Collections.unmodifiableMap(fields);
  }

  /** The spelling of a constant in output, such as {@code out-of-memory}. */
  public static String name(Enum<?> constant) {
    String name = NAMES.get(constant);
    if (name == null) {
      name = constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
      NAMES.put(constant, name);
    }
    return name;
  }

  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = Jackson.FACTORY.createGenerator(text)) {
      write(fields, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof Json object) {
      write(object.fields, out);
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        out.writeFieldName(String.valueOf(field.getKey()));
        write(field.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object element : list) {
        write(element, out);
      }
      out.writeEndArray();
    } else if (value instanceof BigDecimal number) {
      out.writeNumber(number.toPlainString());
    } else if (value instanceof Double number) {
      out.writeNumber(decimal(number));
    } else if (value == null
        || value instanceof Boolean
        || value instanceof Integer
        || value instanceof Long) {
      out.writeObject(value);
    } else {
      out.writeString(value instanceof Enum<?> constant ? name(constant) : value.toString());
    }
  }

  /** Reads an object. Its values are maps, lists and, for everything else, text. */
  public static Map<?, ?> read(String line) {
    try (JsonParser in = Jackson.FACTORY.createParser(line)) {
      if (in.nextToken() == JsonToken.START_OBJECT) {
        return (Map<?, ?>) read(in);
      }
      throw new IOException();
    } catch (IOException e) {
      throw new BadInputException(Text.quote(line) + " is not a JSON object");
    }
  }

  /**
   * Reads a line that is one object with no list or object in it, and no name twice. Each value is
   * given as text, and null as the empty text.
   */
  public static Map<String, String> readFlat(String line) {
    Map<String, String> values = new LinkedHashMap<>();
    try (JsonParser in = Jackson.FACTORY.createParser(line)) {
      boolean flat = in.nextToken() == JsonToken.START_OBJECT;
      for (String name = in.nextFieldName(); flat && name != null; name = in.nextFieldName()) {
        JsonToken value = in.nextToken();
        flat =
            value.isScalarValue()
                && values.put(name, value == JsonToken.VALUE_NULL ? "" : in.getText()) == null;
      }
      if (flat && in.nextToken() == null) {
        return values;
      }
      throw new IOException();
    } catch (IOException e) {
      throw new BadInputException(
          Text.quote(line) + " is not one whole JSON object of plain values");
    }
  }

  private static Object read(JsonParser in) throws IOException {
    if (in.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> map = new LinkedHashMap<>();
      for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
        in.nextToken();
        map.put(name, read(in));
      }
      return map;
    }
    if (in.currentToken() == JsonToken.START_ARRAY) {
      List<Object> list = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        list.add(read(in));
      }
      return list;
    }
    return in.getText();
  }
}
