"""One-bit clock, T = 2: swap 0 and 1, but stay at 1 if you pull a 0.

It was found by a search of small rules, and is measured here, not proved. Bastide, Giakkoupis and Saribekyan
announce a clock with just this modulus, bit and pull, and this may well be the same rule.

Credit: Bastide, Giakkoupis and Saribekyan (SODA 2021) announce such a clock
"""

goal = "clock"
modulus = 2
pulls = 1
registers = {"C": counter(modulus)}


def display(me):
    return me.C


def update(me, pulled):
    me.C = 1 - (me.C & pulled[0])


def output(me):
    return me.C
