"""My Syn-Simple: take the majority of each bit of three clocks, and add one."""

goal = "clock"
modulus = setting(64, "The clock counts from 0 to T − 1")
bits = lg(modulus)
registers = {"C": counter(modulus)}


def display(me):
    return me.C


def update(me, pulled):
    me.C = (maj(me.C, pulled[0], pulled[1]) + 1) % modulus


def output(me):
    return me.C
