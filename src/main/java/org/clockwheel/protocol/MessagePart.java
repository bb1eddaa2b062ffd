package org.clockwheel.protocol;

import java.util.List;

/**
 * Some adjacent bits of a message. A message is a list of parts, low bits first.
 *
 * @param carries for a carried bit, the private word that it is taken from; otherwise empty
 * @param carriedIndex which bit of that word it is, or −1 in an idle slot
 */
public record MessagePart(String label, Kind kind, long value, int bits, List<MessagePart> carries, int carriedIndex) {
    /** How the bits are drawn. */
    public enum Kind {
        COUNTER,
        CARRIED,
        OPINION
    }

    public static MessagePart counter(Register register, Registers self) {
        return new MessagePart(register.symbol(), Kind.COUNTER, self.get(register), register.bits(), List.of(), -1);
    }

    public static MessagePart opinion(long value, int bits) {
        return new MessagePart("rule", Kind.OPINION, value, bits, List.of(), -1);
    }

    public static MessagePart carried(long value, List<MessagePart> from, long index) {
        return new MessagePart("", Kind.CARRIED, value, 1, from, (int) index);
    }
}
