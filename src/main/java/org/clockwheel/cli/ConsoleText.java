package org.clockwheel.cli;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Map;
import java.util.stream.Collectors;

/** Words in a console's own encoding. A symbol that the console lacks is spelled out, and never left as a question mark. */
record ConsoleText(Charset charset) {
    private static final Map<String, String> SPELLED = Map.ofEntries(
            Map.entry("γ", "gamma"),
            Map.entry("λ", "lambda"),
            Map.entry("ε", "epsilon"),
            Map.entry("η", "eta"),
            Map.entry("√", "sqrt "),
            Map.entry("≈", "~"),
            Map.entry("Õ", "O~"),
            Map.entry("·", "*"),
            Map.entry("−", "-"),
            Map.entry("–", "-"),
            Map.entry("′", "'"),
            Map.entry("½", "1/2"),
            Map.entry("²", "^2"),
            Map.entry("←", "<-"),
            Map.entry("“", "\""),
            Map.entry("”", "\""),
            Map.entry("…", "..."));

    byte[] encode(String text) {
        CharsetEncoder encoder = charset.newEncoder();
        return text.codePoints()
                .mapToObj(Character::toString)
                .map(letter -> encoder.canEncode(letter) ? letter : spelled(letter))
                .collect(Collectors.joining())
                .getBytes(charset);
    }

    private static String spelled(String letter) {
        return SPELLED.getOrDefault(
                letter, Normalizer.normalize(letter, Normalizer.Form.NFKD).replaceAll("\\p{M}", ""));
    }
}
