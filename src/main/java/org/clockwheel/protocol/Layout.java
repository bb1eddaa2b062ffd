package org.clockwheel.protocol;

import static org.clockwheel.protocol.Bits.lg;

import java.util.ArrayList;
import java.util.List;

/** Collects a protocol's registers as it declares them, and packs them into 64-bit words. */
public final class Layout {
    private final List<Register> registers = new ArrayList<>();

    /** A layout for a protocol that adds to the registers of another. */
    public static Layout after(Description inner) {
        Layout layout = new Layout();
        layout.registers.addAll(inner.registers());
        return layout;
    }

    public Register flag(String name, String meaning, Register.Role role) {
        return add(name, name, meaning, role, 2);
    }

    public Register add(String name, String symbol, String meaning, Register.Role role, long range) {
        int bits = lg(range);
        int word = 0;
        int shift = 0;
        if (!registers.isEmpty()) {
            Register last = registers.get(registers.size() - 1);
            int used = last.shift() + last.bits();
            boolean fits = used + Math.max(1, bits) <= Long.SIZE;
            word = fits ? last.word() : last.word() + 1;
            shift = fits ? used : 0;
        }
        Register register =
                new Register(registers.size(), name, symbol, meaning, role, range, word, shift, (1L << bits) - 1);
        registers.add(register);
        return register;
    }

    public List<Register> registers() {
        return List.copyOf(registers);
    }
}
