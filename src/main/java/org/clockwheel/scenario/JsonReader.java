package org.clockwheel.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Parses JSON as people type it: with comments, trailing commas and either kind of quote. */
final class JsonReader {
    static final int DEEPEST = 8;
    static final int MOST_VALUES = 250_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_ZEROS_FOR_NUMBERS)
            .build();

    private final JsonParser parser;
    private final FileKind file;
    private int values;

    private JsonReader(JsonParser parser, FileKind file) {
        this.file = file;
        this.parser = parser;
    }

    static Json read(String text, FileKind file) {
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), text)) {
            try {
                return new JsonReader(parser, file).document();
            } catch (JacksonException e) {
                TokenStreamLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
                throw refusal(place, explain(e));
            }
        }
    }

    private Json document() {
        if (parser.nextToken() == null) {
            throw Json.refusal(1, 1, "the file is empty; a " + file.noun() + " starts with {");
        }
        Json root = value("", parser.currentTokenLocation(), 1);
        if (parser.nextToken() != null) {
            throw refusal(
                    parser.currentTokenLocation(), "there is more text after the " + file.noun() + "'s end; remove it");
        }
        return root;
    }

    private Json value(String key, TokenStreamLocation place, int depth) {
        if (depth > DEEPEST) {
            throw refusal(
                    place, "brackets are nested more than " + DEEPEST + " deep, which no " + file.noun() + " needs");
        }
        if (++values > file.mostValues()) {
            throw refusal(
                    place,
                    "there are more than " + Words.count(file.mostValues(), "value") + ", the limit for a "
                            + file.noun());
        }
        List<Json> children = new ArrayList<>();
        String text = "";
        Json.Kind kind;
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            kind = Json.Kind.OBJECT;
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String childKey = parser.currentName();
                TokenStreamLocation keyPlace = parser.currentTokenLocation();
                parser.nextToken();
                children.add(value(childKey, keyPlace, depth + 1));
            }
        } else if (parser.currentToken() == JsonToken.START_ARRAY) {
            kind = Json.Kind.LIST;
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                children.add(value("", parser.currentTokenLocation(), depth + 1));
            }
        } else {
            kind = parser.currentToken() == JsonToken.VALUE_NULL ? Json.Kind.NULL : Json.Kind.SCALAR;
            text = parser.getString();
        }
        return new Json(kind, key, text, children, place.getLineNr(), place.getColumnNr());
    }

    private static BadInputException refusal(TokenStreamLocation place, String problem) {
        return Json.refusal(Math.max(1, place.getLineNr()), Math.max(1, place.getColumnNr()), problem);
    }

    /** The parser's own messages speak of its internals; these speak of the file. */
    private static String explain(JacksonException failure) {
        String message = Objects.toString(failure.getOriginalMessage(), "");
        if (failure instanceof StreamConstraintsException) {
            return "a name or a number is far too long";
        }
        if (failure instanceof UnexpectedEndOfInputException || message.contains("end-of-input")) {
            return "the file ends too early; a closing quote, ] or } is missing";
        }
        if (Pattern.compile("[“”„‘’]").matcher(message).find()) {
            return "this is a curly quote; retype it as a straight one";
        }
        if (message.contains("Non-standard token")) {
            return "this is not a number that Clockwheel can use; write one in digits";
        }
        if (message.contains("code 96")) {
            return "backticks are not JSON; remove them";
        }
        if (message.contains("code 160")) {
            return "this is a non-breaking space; retype it as a plain one";
        }
        if (message.contains("expecting comma")) {
            return "a comma is missing before this, or a value needs quotes round it";
        }
        if (message.contains("colon")) {
            return "a colon is missing after a key; a number such as 1,000 or 0,5 needs quotes round it";
        }
        if (message.contains("Unrecognized token")) {
            return "this is not JSON; words need quotes round them";
        }
        if (message.contains("Illegal unquoted character")) {
            return "a closing quote is missing, or a line break in a text needs writing as \\n";
        }
        if (message.contains("escape")) {
            return "a backslash in a text must be doubled";
        }
        return "this is not valid JSON; check the quotes, commas and brackets here";
    }
}
