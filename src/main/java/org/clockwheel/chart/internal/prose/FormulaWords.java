package org.clockwheel.chart.internal.prose;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A formula as plain letters, for a list, a bookmark or a screen reader. It needs no TeX. */
final class FormulaWords {
    private static final Map<String, String> SIGNS = Stream.of(
                    ("alpha α,beta β,gamma γ,delta δ,varepsilon ε,epsilon ϵ,eta η,theta θ,kappa κ,lambda λ,mu μ,pi π,rho ρ,sigma σ,tau τ,phi φ,omega ω,ell ℓ,"
                                    + "Delta Δ,Theta Θ,Phi Φ,Omega Ω,le ≤,leq ≤,ge ≥,geq ≥,ne ≠,neq ≠,approx ≈,to →,cdot ·,times ×,infty ∞,in ∈,pm ±,"
                                    + "dots …,sum ∑,prod ∏,lceil ⌈,rceil ⌉,lfloor ⌊,rfloor ⌋")
                            .split(",", -1))
            .collect(Collectors.toMap(
                    pair -> pair.substring(0, pair.indexOf(' ')),
                    pair -> pair.substring(pair.indexOf(' ') + 1),
                    (first, second) -> first,
                    LinkedHashMap::new));
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+|.)");
    private static final Set<String> SILENT = Set.of(
            "left",
            "right",
            "text",
            "mathrm",
            "mathbb",
            "mathbf",
            "mathcal",
            "operatorname",
            "textstyle",
            "displaystyle",
            "big",
            "Big",
            "!");

    private FormulaWords() {}

    static String of(String typed) {
        String text = typed.replaceAll("\\\\tilde\\s*\\{?(\\w)}?", "$1\u0303")
                .replaceAll("\\\\[td]?frac\\{(\\w+)}\\{(\\w+)}", "$1/$2")
                .replaceAll("\\\\[td]?frac\\{([^{}]*)}\\{([^{}]*)}", "($1)/($2)")
                .replaceAll("(\\^|_|\\\\sqrt)\\{([^{}]{2,})}", "$1($2)")
                .replace("\\sqrt", "√");
        text = COMMAND.matcher(text)
                .replaceAll(command -> Matcher.quoteReplacement(
                        SILENT.contains(command.group(1))
                                ? ""
                                : command.group(1).matches("[,;: ]|q?quad")
                                        ? " "
                                        : SIGNS.getOrDefault(
                                                command.group(1),
                                                command.group(1).equals("bmod") ? "mod" : command.group(1))));
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[{}]", "")
                .replaceAll("[-–]", "−")
                .replaceAll("['’]", "′")
                .replaceAll("(?<=[⌈⌊]) ", "")
                .replaceAll(" (?=[⌉⌋])", "")
                .replaceAll(" +", " ");
    }

    /** Signs that were typed as they look, as TeX's commands for them. */
    static String asCommands(String typed) {
        String text = typed.replace("Õ", "\\tilde{O}");
        for (Map.Entry<String, String> sign : SIGNS.entrySet()) {
            text = text.replace(sign.getValue(), "\\" + sign.getKey() + " ");
        }
        return text;
    }
}
