"""Syn-Simple, any T: take the majority of each bit of three clocks, and add one modulo T.

The paper proves this only when T is a power of two. For any other T, the
majority of three times need not be a time at all, and no bound is known.

Bound: O(log T · log n) rounds with high probability, if T is a power of two
Credit: Boczkowski, Korman and Natale, SODA 2017, section 2.2
"""

goal = "clock"
modulus = setting(6, "The clock counts from 0 to T − 1")
bits = lg(modulus)
registers = {"C": counter(modulus)}


def display(me):
    return me.C


def update(me, pulled):
    me.C = (maj(me.C, pulled[0], pulled[1]) + 1) % modulus


def output(me):
    return me.C
