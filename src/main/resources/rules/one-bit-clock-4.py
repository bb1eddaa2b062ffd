"""One-bit clock, T = 4: show 1 on the last beat, and start again if the bit that you pull is not yours.

It was found by a search of small rules, and is measured here, not proved. Bastide, Giakkoupis and Saribekyan
announce a clock with just this modulus, bit and pull, and this may well be the same rule.

Credit: Bastide, Giakkoupis and Saribekyan (SODA 2021) announce such a clock
"""

goal = "clock"
modulus = 4
pulls = 1
registers = {"C": counter(modulus)}


def display(me):
    return me.C == modulus - 1


def update(me, pulled):
    surprised = pulled[0] != display(me)
    me.C = 0 if surprised else (me.C + 1) % modulus


def output(me):
    return me.C
