"""One-bit clock, T = 2: swap 0 and 1, but stay at 1 if you pull a 0.

It was found by a search of small rules, and is measured, not proved.

Credit: Clockwheel’s own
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
